import { byId, groupBy, unique } from '#core/collections';
import { clipped } from '#core/fields';
import { Problem } from '#core/problem';
import { isZone } from '#core/time';
import type { Skipped } from '#features/guide/domain';
import type { Position } from '#features/places/domain';
import { BUS_LIMITS, type BusLine, busProblem, type Direction, type Service, type Stop } from '../domain';
import { dayIn, type GtfsFiles, type GtfsRow, numberIn, openGtfs, secondsIn } from './gtfs-files';

// The General Transit Feed Specification. Ids here are the feed's own.

type Calendar = Omit<Service, 'starts'>;

interface Trip {
  routeId: string;
  serviceId: string;
  shapeId: string;
  headsign: string;
  calls: Direction['calls'];
  starts: number[];
}

export interface Feed {
  agency: string;
  stops: Stop[];
  lines: Omit<BusLine, 'takesRequests'>[];
  skipped: Skipped;
}

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const DEFAULT_COLOUR = '#3b5bdb';
const PATH_POINTS = 1000;

const byColumn = (rows: GtfsRow[], column: string): Map<string, GtfsRow[]> => groupBy(rows, (row) => row(column));
const inSequence = (rows: GtfsRow[], column: string): GtfsRow[] =>
  rows.toSorted((a, b) => numberIn(a, column, 0) - numberIn(b, column, 0));
const positionIn = (row: GtfsRow, prefix: string): Position => [
  numberIn(row, `${prefix}_lat`, -90, 90),
  numberIn(row, `${prefix}_lon`, -180, 180),
];

function readCalendars(files: GtfsFiles): Map<string, Calendar> {
  const [weeks, exceptions] = [
    byColumn(files('calendar'), 'service_id'),
    byColumn(files('calendar_dates'), 'service_id'),
  ];
  if (weeks.size + exceptions.size === 0) throw busProblem('gtfs-lacks', { name: 'calendar.txt' });

  return new Map(
    unique([...weeks.keys(), ...exceptions.keys()]).map((id) => {
      const [week] = weeks.get(id) ?? [];
      const daysOf = (type: string): string[] =>
        (exceptions.get(id) ?? []).filter((row) => row('exception_type') === type).map((row) => dayIn(row, 'date'));
      const calendar: Calendar = {
        weekdays: WEEKDAYS.flatMap((name, place) => (week?.(name) === '1' ? place + 1 : [])),
        holidays: 'as-usual',
        ...{ firstDay: week ? dayIn(week, 'start_date') : null, lastDay: week ? dayIn(week, 'end_date') : null },
        ...{ extraDays: daysOf('1'), exceptDays: daysOf('2') },
      };

      return [id, calendar];
    }),
  );
}

/** In seconds. Stops between two timed ones share the time evenly. */
function timesOf(calls: GtfsRow[]): number[] {
  const given = calls.map(
    (row) => ['departure_time', 'arrival_time'].filter(row).map((column) => secondsIn(row, column))[0],
  );

  const times = given.map((time, place) => {
    if (time !== undefined) return time;

    const before = given.findLastIndex((one, at) => at < place && one !== undefined);
    const after = given.findIndex((one, at) => at > place && one !== undefined);
    const [from = Number.NaN, until = Number.NaN] = [given[before], given[after]];

    return from + ((until - from) * (place - before)) / (after - before);
  });
  if (times.length < 2 || times.length > 500 || !times.every((time, place) => time >= (times[place - 1] ?? 0)))
    throw busProblem('gtfs-untimed');

  return times;
}

/** The end of a window is not itself a departure. */
function startsIn(window: GtfsRow): number[] {
  const [from, until, every] = [
    secondsIn(window, 'start_time'),
    secondsIn(window, 'end_time'),
    Math.max(60, numberIn(window, 'headway_secs', 1)),
  ];

  return Array.from({ length: Math.max(0, Math.ceil((until - from) / every)) }, (_, turn) => from + turn * every);
}

/** Seconds are dropped and never rounded up, so that nobody is told of a later time than the bus keeps. */
function readTrip(row: GtfsRow, stopTimes: GtfsRow[], windows: GtfsRow[], stops: Map<string, Stop>): Trip {
  const rows = inSequence(stopTimes, 'stop_sequence');
  const [times, stopIds] = [timesOf(rows), rows.map((call) => call('stop_id'))];
  const [first = 0] = times;

  const unknown = stopIds.find((id) => !stops.has(id));
  if (unknown !== undefined) throw busProblem('gtfs-unknown', { name: 'stop_id', value: unknown });

  return {
    ...{ routeId: row('route_id'), serviceId: row('service_id'), shapeId: row('shape_id') },
    headsign: clipped(row('trip_headsign'), 200) || (stops.get(stopIds.at(-1) ?? '')?.name ?? ''),
    calls: stopIds.map((stopId, place) => ({ stopId, after: Math.floor(((times[place] ?? 0) - first) / 60) })),
    starts: (windows.length > 0 ? windows.flatMap(startsIn) : [first]).map((seconds) => Math.floor(seconds / 60)),
  };
}

function pathOf(points: GtfsRow[]): Position[] {
  const step = Math.ceil(points.length / PATH_POINTS);

  return inSequence(points, 'shape_pt_sequence')
    .filter((_, place) => place % step === 0 || place === points.length - 1)
    .map((row) => positionIn(row, 'shape_pt').map((degrees) => Number(degrees.toFixed(5))) as Position);
}

/** Trips that keep the same stops and pace are one direction. A shape is kept once for a line. */
function directionsOf(trips: Trip[], calendars: Map<string, Calendar>, shapes: Map<string, GtfsRow[]>): Direction[] {
  const drawn = new Set<string>();

  return [...groupBy(trips, ({ headsign, calls }) => JSON.stringify([headsign, calls])).values()].map((alike) => {
    const { headsign, calls, shapeId } = alike[0] as Trip;
    const path = drawn.has(shapeId) ? [] : pathOf(shapes.get(shapeId) ?? []);
    const services = [...groupBy(alike, ({ serviceId }) => serviceId)].map(([id, ofService]) => ({
      ...(calendars.get(id) as Calendar),
      starts: unique(ofService.flatMap(({ starts }) => starts)).sort((a, b) => a - b),
    }));
    drawn.add(shapeId);

    return { headsign, calls, path, services };
  });
}

function requireAtMost(count: number, limit: number, name: string): void {
  if (count > limit) throw busProblem('gtfs-too-large', { limit, name });
}

export async function readGtfs(archive: Buffer, fallbackZone: string): Promise<Feed> {
  const files = await openGtfs(archive);
  const skipped: Skipped = [];

  function each<Item>(rows: GtfsRow[], column: string, read: (row: GtfsRow) => Item): Item[] {
    return rows.flatMap((row) => {
      try {
        return [read(row)];
      } catch (error) {
        if (!(error instanceof Problem) || error.code === 'gtfs-too-large') throw error;
        skipped.push({ name: `${column} ${row(column)}`, reason: error.reason });

        return [];
      }
    });
  }

  const routes = byColumn(files('routes', 'route_id'), 'route_id');
  const platforms = files('stops', 'stop_id', 'stop_lat', 'stop_lon').filter((row) =>
    ['', '0'].includes(row('location_type')),
  );
  requireAtMost(routes.size, BUS_LIMITS.lines, 'route_id');
  requireAtMost(platforms.length, BUS_LIMITS.stops, 'stop_id');

  const stops = byId(
    each(platforms, 'stop_id', (row) => ({
      id: row('stop_id'),
      name: clipped(row('stop_name') || row('stop_id'), 200) || '…',
      position: positionIn(row, 'stop'),
    })),
  );
  const [calendars, windows, shapes] = [
    readCalendars(files),
    byColumn(files('frequencies'), 'trip_id'),
    byColumn(files('shapes'), 'shape_id'),
  ];
  const stopTimes = byColumn(files('stop_times', 'trip_id', 'stop_id', 'stop_sequence'), 'trip_id');
  let starts = 0;

  const trips = each(files('trips', 'route_id', 'service_id', 'trip_id'), 'trip_id', (row) => {
    for (const [name, known] of [
      ['route_id', routes],
      ['service_id', calendars],
    ] as const)
      if (!known.has(row(name))) throw busProblem('gtfs-unknown', { name, value: row(name) });

    const trip = readTrip(row, stopTimes.get(row('trip_id')) ?? [], windows.get(row('trip_id')) ?? [], stops);
    starts += trip.starts.length;
    requireAtMost(starts, BUS_LIMITS.starts, 'departure_time');

    return trip;
  });

  // Or a failed export would replace a timetable with nothing.
  if (trips.length === 0)
    throw skipped[0] ? new Problem(400, skipped[0].reason) : busProblem('gtfs-lacks', { name: 'trip_id (trips.txt)' });

  const [agency] = files('agency');
  const tripsOf = groupBy(trips, ({ routeId }) => routeId);
  const lines = [...routes].map(([id, [row]]) => ({
    id,
    name:
      clipped(
        unique([row?.('route_short_name'), row?.('route_long_name')])
          .filter(Boolean)
          .join(' · ') || id,
        200,
      ) || '…',
    colour:
      row?.('route_color')
        .match(/^#?([\da-f]{6})$/i)?.[1]
        ?.replace(/^/, '#') ?? DEFAULT_COLOUR,
    zone: agency && isZone(agency('agency_timezone')) ? agency('agency_timezone') : fallbackZone,
    directions: directionsOf(tripsOf.get(id) ?? [], calendars, shapes),
  }));
  requireAtMost(
    lines.flatMap(({ directions }) => directions.flatMap(({ calls }) => calls)).length,
    BUS_LIMITS.calls,
    'stop_sequence',
  );

  return { agency: clipped(agency?.('agency_name') ?? '', 200), stops: [...stops.values()], lines, skipped };
}
