import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, REGISTRARS } from '#core/actor';
import { useViewer } from '#platform/browser/state';
import { List, Loaded, Notice, Section, useFirstItems } from '#platform/browser/ui';
import { api } from './api';
import { RequestCard } from './request-card';

/** On a first day that is because nothing can be requested, which the registrar is told. */
function NoRequests(): ReactNode {
  const { t } = useTranslation('paperwork');
  const { data } = useQuery({ ...api.query('GET /document-types'), enabled: hasRole(useViewer(), REGISTRARS) });
  if (data?.types.length !== 0) return <List empty={t('noneWaiting')}>{[]}</List>;

  const offer = (
    <Button variant="default" component={Link} to="/office/settings">
      {t('types.choose')}
    </Button>
  );

  return <Notice action={offer}>{t('types.none')}</Notice>;
}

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
            <NoRequests />
          )
        }
      </Loaded>
      {more}
    </Section>
  );
}
