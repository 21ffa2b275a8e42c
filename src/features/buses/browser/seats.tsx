import { ActionIcon } from '@mantine/core';
import { IconArmchair } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Loaded, Row, Section, Tag, useCommand } from '#platform/browser/ui';
import { type BusLine, type Departure, type Run, showMinutes } from '../domain';
import { api } from './api';

const isSameRun = (a: Run, b: Run): boolean => a.day === b.day && a.headsign === b.headsign && a.start === b.start;

export function SeatButton({ departure }: { departure: Departure }): ReactNode {
  const { t } = useTranslation('buses');
  const { line, day, headsign, start } = departure;
  const [params, run] = [{ id: line.id }, useCommand()];
  const isOwn =
    useQuery(api.query('GET /bus-lines/:id/seats', { params })).data?.runs.some(
      (one) => one.isOwn && isSameRun(one, departure),
    ) ?? false;
  const toggle = (): void =>
    run(
      () => api.call('PUT /bus-lines/:id/seats', { params, body: { day, headsign, start, isWanted: !isOwn } }),
      t(isOwn ? 'seatDropped' : 'seatAsked'),
    );

  return (
    <ActionIcon
      variant={isOwn ? 'filled' : 'default'}
      color={isOwn ? 'indigo' : undefined}
      aria-pressed={isOwn}
      aria-label={t('askSeat')}
      title={t('askSeat')}
      onClick={toggle}
    >
      <IconArmchair size={20} aria-hidden />
    </ActionIcon>
  );
}

export function Demand({ line }: { line: BusLine }): ReactNode {
  const { t } = useTranslation('buses');
  const formats = useFormats();

  return (
    <Section title={t('requests')} hint={line.name}>
      <Loaded
        query={useQuery({
          ...api.query('GET /bus-lines/:id/seats', { params: { id: line.id } }),
          refetchInterval: 30_000,
        })}
      >
        {({ runs }) => (
          <List empty={t('noRequests')}>
            {runs.map(({ day, headsign, start, count }) => (
              <Row
                key={`${day} ${start} ${headsign}`}
                title={dotted(formats.day(day, 'withWeekday'), showMinutes(start))}
                detail={t('towards', { headsign })}
                tag={<Tag icon={IconArmchair}>{t('seats', { count: count ?? 0 })}</Tag>}
              />
            ))}
          </List>
        )}
      </Loaded>
    </Section>
  );
}
