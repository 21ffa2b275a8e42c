import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import {
  AddButton,
  List,
  Loaded,
  Row,
  Section,
  Tag,
  Toolbar,
  useCommand,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import type { FeeQueue } from '../domain';
import { api } from './api';
import { ImportDialog } from './import-dialog';
import { LineRow } from './line-row';
import { RecordDialog } from './record-dialog';
import { money } from './words';

function Queue({ currency, pending, overdue }: FeeQueue): ReactNode {
  const { t } = useTranslation('fees');
  const run = useCommand();
  const [dialog, open] = useDialog();
  const [[lines, moreLines], [debtors, moreDebtors]] = [useFirstItems(pending, 10), useFirstItems(overdue, 5)];
  const decideAll = (approved: boolean): void =>
    run(
      () => api.call('POST /fee-decisions', { body: { ids: pending.map(({ id }) => id), approved } }),
      t(approved ? 'approved' : 'rejected', { count: pending.length }),
    );

  return (
    <>
      <Section title={t('pending')}>
        <List empty={t('nonePending')}>
          {lines.map((line) => (
            <LineRow key={line.id} line={line} currency={currency} name={line.person.name} isOffice />
          ))}
        </List>
        {moreLines}
        <Toolbar>
          {pending.length > 0 && (
            <Button onClick={() => decideAll(true)}>{t('approveAll', { count: pending.length })}</Button>
          )}
          {pending.length > 1 && (
            <Button variant="default" onClick={() => decideAll(false)}>
              {t('rejectAll')}
            </Button>
          )}
          <AddButton
            variant="default"
            label={t('record')}
            onClick={() => open((close) => <RecordDialog currency={currency} onClose={close} />)}
          />
          <Button
            variant="default"
            onClick={() => open((close) => <ImportDialog currency={currency} onClose={close} />)}
          >
            {t('import.title')}
          </Button>
        </Toolbar>
        {dialog}
      </Section>
      {overdue.length > 0 && (
        <Section title={t('overdue')}>
          <List>
            {debtors.map((one) => (
              <Row
                key={one.id}
                title={one.name}
                detail={one.externalId}
                tag={<Tag tone="red">{money(one.overdue, currency)}</Tag>}
                link={{ to: '/fees/$personId', params: { personId: one.id } }}
              />
            ))}
          </List>
          {moreDebtors}
        </Section>
      )}
    </>
  );
}

export function FeeQueueSections(): ReactNode {
  return <Loaded query={useQuery(api.query('GET /fee-queue'))}>{(queue) => <Queue {...queue} />}</Loaded>;
}
