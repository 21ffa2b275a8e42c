import { Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Columns, Figure, Loaded, Page, Section, useDialog } from '#platform/browser/ui';
import type { WholeEvent } from '../domain';
import { api } from './api';
import { EventCard } from './event-card';
import { EventDialog } from './event-dialog';

interface EventScreenProps {
  /** What can be done with it. */
  actions(event: WholeEvent): ReactNode;
  /** Who came, as the sections of two columns. */
  attendance(event: WholeEvent, about: ReactNode): ReactNode;
}

export function EventScreen({ actions, attendance }: EventScreenProps): ReactNode {
  const { t } = useTranslation(['events', 'common']);
  const { eventId: id } = useParams({ from: '/app/events/$eventId' });
  const { zone } = useViewer().site;
  const formats = useFormats();
  const query = useQuery(api.query('GET /events/:id', { params: { id } }));
  const [dialog, open] = useDialog();

  const edit = query.data?.canManage && (
    <Button variant="default" onClick={() => open((close) => <EventDialog event={query.data} onClose={close} />)}>
      {t('common:edit')}
    </Button>
  );

  const about = (event: WholeEvent): ReactNode => (
    <Section title={t('about')}>
      <EventCard event={{ ...event, sittings: event.sittings.slice(0, 8) }} zone={zone} untitled>
        {event.programmeId && (
          <Group gap="0 28px">
            <Figure value={formats.number(event.signUps)}>{t('signUps', { count: event.signUps })}</Figure>
            {event.rating !== null && (
              <Figure value={formats.number(Math.round(10 * event.rating) / 10)}>
                {t('stars', { count: event.ratings })}
              </Figure>
            )}
          </Group>
        )}
        {actions(event)}
      </EventCard>
    </Section>
  );

  return (
    <Page title={query.data?.name ?? t('common:navigation.events')} back={{ to: '/events' }} actions={edit}>
      <Loaded query={query}>{(event) => <Columns min={400}>{attendance(event, about(event))}</Columns>}</Loaded>
      {dialog}
    </Page>
  );
}
