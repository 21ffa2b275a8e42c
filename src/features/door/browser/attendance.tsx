import { Button, NativeSelect, Text } from '@mantine/core';
import { IconAlertTriangle, IconScan } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { WholeEvent } from '#features/events/domain';
import { useNow } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { BarChart, Card, Loaded, Notice, Section, useCommand } from '#platform/browser/ui';
import { isDoorOpen } from '../domain';
import { api } from './api';
import { Attendees, type AttendeesProps } from './attendees';
import { HeadCount } from './head-count';
import { useLiveDoors } from './live';

function Arrivals({ event, sessionId }: { event: WholeEvent; sessionId: string }): ReactNode {
  const { t } = useTranslation('door');
  const { zone } = useViewer().site;
  const [formats, run] = [useFormats(), useCommand()];

  const lookUp = event.canManage && (
    <Button variant="default" onClick={() => run(() => api.call('POST /identity-lookups'))}>
      {t('askNow')}
    </Button>
  );

  return (
    <Loaded query={useQuery(api.query('GET /sittings/:id/arrivals', { params: { id: sessionId } }))}>
      {({ counts, minutesEach, excess, awaited }) => (
        <>
          {excess > 0 && (
            <Notice tone="orange" icon={IconAlertTriangle}>
              {t('excess', { count: excess })}
            </Notice>
          )}
          {awaited > 0 && <Notice action={lookUp}>{t('awaited', { count: awaited })}</Notice>}
          {counts.length > 1 && (
            <Section hint={t('arrivalsEach', { count: minutesEach })} title={t('arrivals')}>
              <BarChart
                label={t('arrivals')}
                bars={counts.map(({ from, people }) => ({
                  label: formats[minutesEach < 60 ? 'time' : 'moment'](from, zone),
                  value: people,
                }))}
              />
            </Section>
          )}
        </>
      )}
    </Loaded>
  );
}

/** Two columns. `children` stand under the count. */
export function Attendance({
  event,
  extra,
  children,
}: Omit<AttendeesProps, 'sessionId'> & { children: ReactNode }): ReactNode {
  const { t } = useTranslation('door');
  const { zone } = useViewer().site;
  const [formats, now] = [useFormats(), useNow()];
  const [chosenId, setChosenId] = useState<string>();
  const { sittings, capacity, cancelled, canManage } = event;
  const isOpen = (one: (typeof sittings)[number]): boolean => isDoorOpen({ ...one, cancelled }, now);
  const sitting =
    sittings.find(({ id }) => id === chosenId) ??
    sittings.find(isOpen) ??
    sittings.findLast(({ startsAt }) => startsAt <= now) ??
    sittings[0];

  useLiveDoors();
  if (!sitting) return children;

  return (
    <>
      <Section>
        <Card>
          {sittings.length > 1 && (
            <NativeSelect
              label={t('date')}
              data={sittings.map(({ id, startsAt }) => ({ value: id, label: formats.moment(startsAt, zone) }))}
              value={sitting.id}
              onChange={(change) => setChosenId(change.currentTarget.value)}
            />
          )}
          <HeadCount count={sitting.admitted} capacity={capacity} />
          {canManage && isOpen(sitting) && (
            <Button
              leftSection={<IconScan size={18} aria-hidden />}
              renderRoot={(props) => <Link {...props} to="/doors/$sessionId" params={{ sessionId: sitting.id }} />}
            >
              {t('scan')}
            </Button>
          )}
          {canManage && !cancelled && !isOpen(sitting) && sitting.startsAt > now && (
            <Text size="sm" c="dimmed">
              {t('opensLater')}
            </Text>
          )}
          <Arrivals event={event} sessionId={sitting.id} />
        </Card>
        {children}
      </Section>
      <Attendees event={event} sessionId={sitting.id} extra={extra} />
    </>
  );
}
