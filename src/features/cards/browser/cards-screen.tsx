import { Button, NativeSelect } from '@mantine/core';
import { IconFileImport, IconId, IconNfc, IconPrinter } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { unique } from '#core/collections';
import { Avatar } from '#features/people/browser';
import { useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  Columns,
  EmptyState,
  List,
  Loaded,
  Page,
  Row,
  Section,
  Tag,
  Toolbar,
  useCommand,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { type Holder, partsOf } from '../domain';
import { api, printSheet } from './api';
import { BlockList } from './block-list';
import { ImportDialog } from './import-dialog';
import { IssueDialog } from './issue-dialog';
import { ReaderSection } from './reader-section';

function usableKinds({ cards }: Holder): ReturnType<typeof partsOf>['kind'][] {
  return unique(cards.flatMap(({ key, blocked }) => (blocked ? [] : partsOf(key).kind)));
}

function Holders({ holders }: { holders: Holder[] }): ReactNode {
  const { t } = useTranslation('cards');
  const [dialog, open] = useDialog();
  const [shown, more] = useFirstItems(holders);
  const run = useCommand();
  const withoutChip = holders.filter((holder) => !usableKinds(holder).includes('chip'));

  return (
    <>
      <Toolbar>
        <Button
          leftSection={<IconNfc size={18} aria-hidden />}
          disabled={withoutChip.length === 0}
          onClick={() => open((close) => <IssueDialog people={withoutChip} onClose={close} />)}
        >
          {t('issue.rest', { count: withoutChip.length })}
        </Button>
        <Button
          variant="default"
          leftSection={<IconPrinter size={18} aria-hidden />}
          disabled={holders.length === 0}
          onClick={() => run(() => printSheet(holders))}
        >
          {t('print', { count: holders.length })}
        </Button>
      </Toolbar>
      <List empty={t('nobody')}>
        {shown.map((holder) => (
          <Row
            key={holder.id}
            lead={<Avatar person={holder} />}
            title={holder.name}
            detail={dotted(holder.externalId, ...usableKinds(holder).map((kind) => t(`has.${kind}`)))}
            tag={usableKinds(holder).length === 0 && <Tag tone="yellow">{t('noCard')}</Tag>}
            link={{ to: '/people/$personId', params: { personId: holder.id } }}
          />
        ))}
      </List>
      {more}
      {dialog}
    </>
  );
}

function ClassCards({ classes }: { classes: { id: string; name: string }[] }): ReactNode {
  const { t } = useTranslation('cards');
  const [id, setId] = useState(classes[0]?.id ?? '');
  const query = useQuery(api.query('GET /classes/:id/cards', { params: { id } }));

  return (
    <Section>
      <NativeSelect
        label={t('class')}
        data={classes.map(({ id, name }) => ({ value: id, label: name }))}
        value={id}
        onChange={(event) => setId(event.currentTarget.value)}
      />
      <Loaded query={query}>{({ holders }) => <Holders holders={holders} />}</Loaded>
    </Section>
  );
}

export function CardsScreen(): ReactNode {
  const { t } = useTranslation('cards');
  const supervises = isSupervisor(useViewer());
  const query = useQuery({
    ...api.query('GET /classes'),
    select: ({ classes }) => classes.filter((one) => one.canManage),
  });
  const [dialog, open] = useDialog();

  const importing = supervises && (
    <Button
      variant="default"
      leftSection={<IconFileImport size={18} aria-hidden />}
      onClick={() => open((close) => <ImportDialog onClose={close} />)}
    >
      {t('import.submit')}
    </Button>
  );

  return (
    <Page title={t('title')} back="history" actions={importing}>
      <Columns min={400}>
        <Loaded query={query}>
          {(classes) =>
            classes.length > 0 ? (
              <ClassCards classes={classes} />
            ) : (
              <EmptyState icon={IconId} title={t('noClasses')}>
                <Button component={Link} to="/classes">
                  {t('toClasses')}
                </Button>
              </EmptyState>
            )
          }
        </Loaded>
        <Columns min={1000}>
          <ReaderSection />
          {supervises && <BlockList />}
        </Columns>
      </Columns>
      {dialog}
    </Page>
  );
}
