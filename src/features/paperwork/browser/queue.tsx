import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { List, Loaded, Section, useFirstItems } from '#platform/browser/ui';
import { api } from './api';
import { RequestCard } from './request-card';

/** What waits for the viewer's office, or all of one student's. */
export function RequestQueue({ personId }: { personId?: string }): ReactNode {
  const { t } = useTranslation('paperwork');
  const query = useQuery(api.query('GET /document-queue', { query: { personId } }));
  // Those that only wait to be collected come last.
  const [shown, more] = useFirstItems(
    query.data?.requests.toSorted((a, b) => Number(a.state === 'ready') - Number(b.state === 'ready')) ?? [],
    10,
  );

  return (
    <Section title={t('queue')}>
      <Loaded query={query}>
        {({ currency }) =>
          shown.length > 0 ? (
            shown.map((request) => <RequestCard key={request.id} request={request} currency={currency} />)
          ) : (
            <List empty={t('noneWaiting')}>{[]}</List>
          )
        }
      </Loaded>
      {more}
    </Section>
  );
}
