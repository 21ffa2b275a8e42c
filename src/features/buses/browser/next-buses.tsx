import { IconBus } from '@tabler/icons-react';
import type { LinkProps } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dayAt, minutesBetween } from '#core/time';
import { useKept } from '#features/guide/browser';
import { useNow } from '#features/sync/browser';
import { useFormats } from '#platform/browser/text';
import { List, Row, Section, Stamp, Tag } from '#platform/browser/ui';
import { type BusNetwork, type Departure, nextDepartures } from '../domain';
import { busSource, useOwnStop } from './source';

export function DepartureRow({
  departure: { line, headsign, at },
  link,
  after,
}: {
  departure: Departure;
  link?: LinkProps;
  after?: ReactNode;
}): ReactNode {
  const { t } = useTranslation('buses');
  const [formats, now] = [useFormats(), useNow()];
  const [minutes, day] = [Math.floor(minutesBetween(now, at)), dayAt(at, line.zone)];

  return (
    <Row
      lead={
        <Stamp
          top={formats.time(at, line.zone)}
          bottom={day === dayAt(now, line.zone) ? '' : formats.day(day, 'weekday')}
        />
      }
      title={line.name}
      detail={t('towards', { headsign })}
      tag={
        minutes < 60 && (
          <Tag tone="green" icon={IconBus}>
            {t('inMinutes', { count: Math.max(0, minutes) })}
          </Tag>
        )
      }
      link={link}
      after={after}
    />
  );
}

function FromOwnStop({ network }: { network: BusNetwork }): ReactNode {
  const { t } = useTranslation('buses');
  const [stop, now] = [useOwnStop(network), useNow()];
  const [departure] = stop ? nextDepartures(network, network.lines, stop.id, now, 1) : [];

  return (
    departure && (
      <Section title={t('nextBus')} hint={stop?.name}>
        <List>{[<DepartureRow key={departure.at} departure={departure} link={{ to: '/buses' }} />]}</List>
      </Section>
    )
  );
}

export function NextBuses(): ReactNode {
  const kept = useKept(busSource);

  return kept && <FromOwnStop network={kept.data} />;
}
