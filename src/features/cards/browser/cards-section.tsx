import { IconBan, IconNfc, IconPrinter } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ActionMenu, List, Loaded, Section, useCommand, useDialog } from '#platform/browser/ui';
import { documentKeys } from '../domain';
import { api, printSheet } from './api';
import { CardRow } from './card-row';
import { IssueDialog } from './issue-dialog';

export function CardsSection({ personId: id }: { personId: string }): ReactNode {
  const { t } = useTranslation('cards');
  const query = useQuery(api.query('GET /people/:id/cards', { params: { id } }));
  const [dialog, open] = useDialog();
  const run = useCommand();

  const holder = query.data;
  const [key] = documentKeys(holder?.externalId ?? '');

  const menu = holder?.mayIssue && (
    <ActionMenu
      name={t('title')}
      actions={[
        {
          label: t('issue.title', { count: 1 }),
          icon: IconNfc,
          run: () => open((close) => <IssueDialog people={[holder]} onClose={close} />),
        },
        { label: t('print', { count: 1 }), icon: IconPrinter, run: () => run(() => printSheet([holder])) },
        key !== undefined &&
          !holder.cards.some((card) => card.key === key) && {
            label: t('blockNumber'),
            icon: IconBan,
            run: () =>
              run(
                () => api.call('POST /people/:id/cards', { params: { id }, body: { key, blocked: 'lost' } }),
                t('nowBlocked'),
              ),
          },
      ]}
    />
  );

  return (
    <Section title={t('title')} hint={t('hint')} action={menu}>
      <Loaded query={query}>
        {({ cards, mayIssue }) => (
          <List empty={t('none')}>
            {cards.map((card) => (
              <CardRow key={card.id} card={card} mayIssue={mayIssue} />
            ))}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
