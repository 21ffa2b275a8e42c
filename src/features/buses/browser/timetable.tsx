import { NativeSelect, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { worksHere } from '#core/actor';
import { byId, groupBy, unique } from '#core/collections';
import { type Drawn, MapView } from '#features/places/browser';
import { useNow } from '#features/sync/browser';
import { useFields, useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Columns, List, Row, Section } from '#platform/browser/ui';
import { type BusLine, type BusNetwork, departuresOn, nextDepartures, type Stop } from '../domain';
import { DepartureRow } from './next-buses';
import { Demand, SeatButton } from './seats';
import { chooseStop, useOwnStop } from './source';

interface AtStop {
  network: BusNetwork;
  lines: BusLine[];
  stop: Stop;
}

function DayTimes({ network, lines, stop }: AtStop): ReactNode {
  const { t } = useTranslation('buses');
  const { values, bind } = useFields({ day: useToday() });
  const formats = useFormats();
  const all = /^2\d{3}-/.test(values.day)
    ? lines.flatMap((line) => departuresOn(network, line, stop.id, values.day))
    : [];

  return (
    <Section title={t('allTimes')}>
      <TextInput type="date" aria-label={t('day')} {...bind('day')} />
      <List empty={t('noneThatDay')}>
        {[...groupBy(all, ({ line, headsign }) => dotted(line.name, t('towards', { headsign })))].map(
          ([title, departures]) => (
            <Row
              key={title}
              title={title}
              detail={departures.map(({ at, line }) => formats.time(at, line.zone)).join(' · ')}
            />
          ),
        )}
      </List>
    </Section>
  );
}

function RouteMap({ network, lines, stop }: AtStop): ReactNode {
  const { t } = useTranslation('buses');
  const stops = byId(network.stops);
  const served = unique(
    lines.flatMap(({ directions }) =>
      directions.flatMap(({ calls }) => calls.flatMap(({ stopId }) => stops.get(stopId) ?? [])),
    ),
  );

  const routes = lines.flatMap(({ colour, directions }): Drawn[] => {
    const paths = directions.map(({ path }) => path).filter(({ length }) => length > 1);
    const rings =
      paths.length > 0
        ? paths
        : directions.map(({ calls }) =>
            calls.flatMap(({ stopId }) => (stops.has(stopId) ? [(stops.get(stopId) as Stop).position] : [])),
          );

    return rings.length > 0 ? [{ colour, shape: { kind: 'line', rings } }] : [];
  });
  const marks = served.map(
    ({ id, name, position }): Drawn => ({
      shape: { kind: 'point', rings: [[position]] },
      label: name,
      isChosen: id === stop.id,
      onClick: () => chooseStop(id),
    }),
  );

  return <MapView label={t('route')} drawn={[...routes, ...marks]} focus={served.map(({ position }) => position)} />;
}

export function Timetable({ network }: { network: BusNetwork }): ReactNode {
  const { t } = useTranslation('buses');
  const { values, bind } = useFields({ lineId: '' });
  const [own, now, viewer] = [useOwnStop(network), useNow(), useViewer()];

  const chosen = network.lines.filter(({ id }) => id === values.lineId);
  const stopIds = new Set(
    chosen.flatMap(({ directions }) => directions.flatMap(({ calls }) => calls.map(({ stopId }) => stopId))),
  );
  const stops =
    chosen.length > 0 ? [...stopIds].flatMap((id) => network.stops.filter((one) => one.id === id)) : network.stops;
  const stop = stops.find(({ id }) => id === own?.id) ?? stops[0];
  const lines =
    chosen.length > 0
      ? chosen
      : network.lines.filter(({ directions }) =>
          directions.some(({ calls }) => calls.some(({ stopId }) => stopId === stop?.id)),
        );

  return (
    <Columns min={400}>
      <Stack>
        <Columns min={160}>
          <NativeSelect
            label={t('line')}
            data={[
              { value: '', label: t('allLines') },
              ...network.lines.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            {...bind('lineId')}
          />
          <NativeSelect
            label={t('stop')}
            data={stops.map(({ id, name }) => ({ value: id, label: name }))}
            value={stop?.id ?? ''}
            onChange={(event) => chooseStop(event.currentTarget.value)}
          />
        </Columns>
        <Section title={t('next')} hint={lines.some(({ takesRequests }) => takesRequests) ? t('seatHint') : undefined}>
          <List empty={t('noneComing')}>
            {nextDepartures(network, lines, stop?.id ?? '', now, 6).map((departure) => (
              <DepartureRow
                key={`${departure.line.id} ${departure.headsign} ${departure.at}`}
                departure={departure}
                after={departure.line.takesRequests && <SeatButton departure={departure} />}
              />
            ))}
          </List>
        </Section>
        {worksHere(viewer) &&
          lines.filter(({ takesRequests }) => takesRequests).map((line) => <Demand key={line.id} line={line} />)}
      </Stack>
      {stop && (
        <Stack>
          <RouteMap network={network} lines={lines} stop={stop} />
          <DayTimes network={network} lines={lines} stop={stop} />
        </Stack>
      )}
    </Columns>
  );
}
