import { Button } from '@mantine/core';
import { IconCalendarOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Doorway } from '#features/accounts/browser';
import { usePublicSite } from '#features/sites/browser';
import { currentViewer, useSignal } from '#platform/browser/state';
import { EmptyState, Loaded } from '#platform/browser/ui';
import { api } from './api';
import { EventCard } from './event-card';

export function WhatsOnScreen(): ReactNode {
  const { t } = useTranslation(['events', 'sign-in', 'common']);
  const isSignedIn = useSignal(currentViewer) !== null;
  const query = useQuery(api.query('GET /whats-on', { query: { site: usePublicSite() } }));

  return (
    <Doorway title={t('sign-in:whatsOn')} asksForSite>
      <Loaded query={query}>
        {({ events, zone, hasPasses }) => (
          <>
            {hasPasses && (
              <Button component={Link} to="/pass">
                {t('havePass')}
              </Button>
            )}
            {events.length === 0 && <EmptyState icon={IconCalendarOff} title={t('none.coming')} />}
            {events.map((event) => (
              <EventCard key={event.id} event={event} zone={zone} />
            ))}
          </>
        )}
      </Loaded>
      <Button variant="subtle" component={Link} to="/certificate">
        {t('verifyCertificate')}
      </Button>
      {isSignedIn && (
        <Button variant="default" component={Link} to="/">
          {t('common:toToday')}
        </Button>
      )}
    </Doorway>
  );
}
