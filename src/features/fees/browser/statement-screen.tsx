import { Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { BURSARS, hasRole } from '#core/actor';
import { useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  AddButton,
  Card,
  Columns,
  Figure,
  List,
  Loaded,
  Notice,
  Page,
  Row,
  Section,
  Tag,
  useDialog,
} from '#platform/browser/ui';
import { api } from './api';
import { LineRow } from './line-row';
import { RecordDialog } from './record-dialog';
import { money } from './words';

export function StatementScreen(): ReactNode {
  const { t } = useTranslation(['fees', 'menus']);
  const [viewer, formats, today] = [useViewer(), useFormats(), useToday()];
  const { personId: id = viewer.id } = useParams({ strict: false });
  const query = useQuery(api.query('GET /people/:id/fees', { params: { id } }));
  const [dialog, open] = useDialog();
  const isOffice = hasRole(viewer, BURSARS);

  return (
    <Page title={t('menus:fees')} subtitle={query.data?.person.name} back="history">
      <Loaded query={query}>
        {({ person, currency, balance, paid, overdue, due, lines }) => (
          <Columns min={400}>
            <Section>
              <Card>
                <Group gap="0 28px">
                  <Figure value={money(Math.abs(balance), currency)}>{t(balance < 0 ? 'inCredit' : 'toPay')}</Figure>
                  <Figure value={money(paid, currency)}>{t('paid')}</Figure>
                </Group>
                {overdue > 0 && (
                  <Notice tone="orange" icon={IconAlertTriangle}>
                    {t('isOverdue', { amount: money(overdue, currency) })}
                  </Notice>
                )}
                {isOffice ? (
                  <AddButton
                    label={t('record')}
                    onClick={() =>
                      open((close) => <RecordDialog currency={currency} person={person} onClose={close} />)
                    }
                  />
                ) : (
                  <Text size="sm" c="dimmed">
                    {t('noCards')}
                  </Text>
                )}
              </Card>
              <Section title={t('due')}>
                <List empty={t('nothingDue')}>
                  {due.map((one) => (
                    <Row
                      key={one.id}
                      title={one.description || t('kinds.charge')}
                      detail={dotted(formats.day(one.day), one.day < today && t('overdue'))}
                      tag={<Tag tone={one.day < today ? 'red' : 'blue'}>{money(one.amount, currency)}</Tag>}
                    />
                  ))}
                </List>
              </Section>
            </Section>
            <Section title={t('lines')}>
              <List empty={t('noLines')}>
                {lines.map((line) => (
                  <LineRow
                    key={line.id}
                    line={line}
                    currency={currency}
                    isOffice={isOffice}
                    isReversed={lines.some(({ reversesId }) => reversesId === line.id)}
                  />
                ))}
              </List>
            </Section>
          </Columns>
        )}
      </Loaded>
      {dialog}
    </Page>
  );
}
