import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { List, Loaded, Section, useFirstItems } from '#platform/browser/ui';
import type { Card } from '../domain';
import { api } from './api';
import { CardRow } from './card-row';

function BlockedCards({ cards }: { cards: (Card & { name: string })[] }): ReactNode {
  const { t } = useTranslation('cards');
  const [shown, more] = useFirstItems(cards, 10);

  return (
    <>
      <List empty={t('blockList.none')}>
        {shown.map((card) => (
          <CardRow key={card.id} card={card} holderName={card.name} mayIssue />
        ))}
      </List>
      {more}
    </>
  );
}

export function BlockList(): ReactNode {
  const { t } = useTranslation('cards');
  const query = useQuery(api.query('GET /blocked-cards'));

  return (
    <Section title={t('blockList.title')} hint={t('blockList.hint')}>
      <Loaded query={query}>{({ cards }) => <BlockedCards cards={cards} />}</Loaded>
    </Section>
  );
}
