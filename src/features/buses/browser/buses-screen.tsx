import { ActionIcon, Button, NativeSelect, Stack, TextInput } from '@mantine/core';
import { IconArmchair, IconBus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator, worksHere } from '#core/actor';
import { byId, groupBy, unique } from '#core/collections';
import { EmptyGuide, EntryMenu, Guide } from '#features/guide/browser';
import { type Drawn, MapView } from '#features/places/browser';
import { useNow } from '#features/sync/browser';
import { useFields, useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  AddButton,
  Columns,
  List,
  Loaded,
  Page,
  Row,
  Section,
  Tag,
  useCommand,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import {
  type BusLine,
  type BusNetwork,
  type Departure,
  departuresOn,
  nextDepartures,
  type Run,
  type Stop,
  showMinutes,
} from '../domain';
import { api } from './api';
import { BusImportDialog, StopDialog } from './dialogs';
import { LineDialog } from './line-dialog';
import { DepartureRow } from './next-buses';
import { busSource, chooseStop, useOwnStop } from './source';

interface AtStop {
  network: BusNetwork;
  lines: BusLine[];
  stop: Stop;
}

const isSameRun = (a: Run, b: Run): boolean => a.day === b.day && a.headsign === b.headsign && a.start === b.start;

function SeatButton({ departure }: { departure: Departure }): ReactNode {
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

function Demand({ line }: { line: BusLine }): ReactNode {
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

function Timetable({ network }: { network: BusNetwork }): ReactNode {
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

function Managing({ network }: { network: BusNetwork }): ReactNode {
  const { t } = useTranslation('buses');
  const [dialog, open] = useDialog();
  const [stops, more] = useFirstItems(network.stops, 10);

  return (
    <Columns min={400}>
      <Section
        title={t('lines')}
        hint={network.stops.length < 2 ? t('stopsFirst') : undefined}
        action={
          network.stops.length > 1 && (
            <AddButton
              short
              variant="default"
              label={t('addLine')}
              onClick={() => open((close) => <LineDialog stops={network.stops} onClose={close} />)}
            />
          )
        }
      >
        <List empty={t('none')}>
          {network.lines.map((line) => {
            const params = { id: line.id };
            const menu = (
              <EntryMenu
                name={line.name}
                editor={(close) => <LineDialog stops={network.stops} line={line} onClose={close} />}
                remove={() => api.call('DELETE /bus-lines/:id', { params })}
              />
            );

            return <Row key={line.id} title={line.name} after={menu} />;
          })}
        </List>
        <Button variant="default" onClick={() => open((close) => <BusImportDialog onClose={close} />)}>
          {t('import')}
        </Button>
      </Section>
      <Section
        title={t('stops')}
        action={
          <AddButton
            short
            variant="default"
            label={t('addStop')}
            onClick={() => open((close) => <StopDialog onClose={close} />)}
          />
        }
      >
        <List empty={t('noStops')}>
          {stops.map((stop) => {
            const params = { id: stop.id };
            const menu = (
              <EntryMenu
                name={stop.name}
                editor={(close) => <StopDialog stop={stop} onClose={close} />}
                remove={() => api.call('DELETE /bus-stops/:id', { params })}
                restore={() => api.call('PUT /bus-stops/:id', { params, body: stop })}
              />
            );

            return <Row key={stop.id} title={stop.name} after={menu} />;
          })}
        </List>
        {more}
      </Section>
      {dialog}
    </Columns>
  );
}

export function BusesScreen(): ReactNode {
  const { t } = useTranslation('buses');
  const manages = isAdministrator(useViewer());

  return (
    <Page title={t('title')} back="history">
      <Guide source={busSource}>
        {(network) => (
          <>
            {network.lines.length > 0 ? (
              <Timetable network={network} />
            ) : (
              <EmptyGuide icon={IconBus} title={t('none')} hint={t('noneHint')} />
            )}
            {manages && <Managing network={network} />}
          </>
        )}
      </Guide>
    </Page>
  );
}
