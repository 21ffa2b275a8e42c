import type { Actor } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import { listedIn } from '#core/text';
import { guideProblem } from '#features/guide/domain';
import { changeGuide, removeEntry, requireRoom, saveEntry } from '#features/guide/server';
import { freeDaysOf } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import { bit, inBatches, insertAll } from '#platform/server/database';
import { BUS_LIMITS, type BusNetwork, busProblem, type Direction, type LineDetails, type StopDetails } from '../domain';

const numbersIn = (text: string): number[] => listedIn(text).map(Number);

/** With a line's id, only that line. */
export async function readNetwork(context: Context, actor: Actor, lineId?: string): Promise<BusNetwork> {
  const { db } = context;
  const ownLines = db.selectFrom('busLines').where((row) => row.and({ siteId: actor.site.id, id: lineId }));
  const ownDirections = db.selectFrom('busDirections').where('lineId', 'in', ownLines.select('id'));
  const calls = await db
    .selectFrom('busCalls')
    .selectAll()
    .where('directionId', 'in', ownDirections.select('id'))
    .orderBy('place')
    .execute();
  const services = await db
    .selectFrom('busServices')
    .selectAll()
    .where('directionId', 'in', ownDirections.select('id'))
    .orderBy('place')
    .execute();
  const [callsOf, servicesOf] = [groupBy(calls, (row) => row.directionId), groupBy(services, (row) => row.directionId)];

  const directions = (await ownDirections.selectAll().orderBy('place').execute()).map((row) => ({
    ...row,
    path: JSON.parse(row.path),
    calls: callsOf.get(row.id) ?? [],
    services: (servicesOf.get(row.id) ?? []).map((service) => ({
      ...service,
      ...{ weekdays: numbersIn(service.weekdays), starts: numbersIn(service.starts) },
      ...{ extraDays: listedIn(service.extraDays), exceptDays: listedIn(service.exceptDays) },
    })),
  }));
  const stops = await db
    .selectFrom('busStops')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .orderBy('name')
    .execute();

  return {
    lines: (await ownLines.selectAll().orderBy('name').execute()).map((row) => ({
      ...row,
      takesRequests: row.takesRequests === 1,
      directions: directions.filter((one) => one.lineId === row.id),
    })),
    stops: stops.map(({ id, name, latitude, longitude }) => ({ id, name, position: [latitude, longitude] })),
    holidays: await freeDaysOf(context, actor),
  };
}

export async function replaceDirections(
  { db }: Context,
  lineId: string,
  directions: readonly Direction[],
): Promise<void> {
  const placed = directions.map((direction, place) => ({ ...direction, place, id: `${lineId} ${place}` }));
  const rows = placed.map(({ id, place, headsign, path }) => ({
    id,
    lineId,
    place,
    headsign,
    path: JSON.stringify(path),
  }));
  const calls = placed.flatMap(({ id, calls }) =>
    calls.map(({ stopId, after }, place) => ({ directionId: id, place, stopId, after })),
  );
  const services = placed.flatMap(({ id, services }) =>
    services.map((service, place) => ({
      ...{ ...service, directionId: id, place, weekdays: service.weekdays.join(' '), starts: service.starts.join(' ') },
      ...{ extraDays: service.extraDays.join(' '), exceptDays: service.exceptDays.join(' ') },
    })),
  );

  await db.deleteFrom('busDirections').where('lineId', '=', lineId).execute();
  await insertAll(db, 'busDirections', rows);
  await insertAll(db, 'busCalls', calls);
  await insertAll(db, 'busServices', services);
}

export function changeBuses(
  context: Context,
  actor: Actor,
  work: (context: Context) => Promise<void>,
  isDryRun?: boolean,
): Promise<void> {
  async function change(context: Context): Promise<void> {
    await work(context);
    await requireRoom(context, actor, 'busLines', BUS_LIMITS.lines);
    await requireRoom(context, actor, 'busStops', BUS_LIMITS.stops);
  }

  return changeGuide(context, actor, 'buses', change, isDryRun);
}

export function saveLine(
  context: Context,
  actor: Actor,
  id: string,
  { directions, ...line }: LineDetails,
): Promise<void> {
  return changeBuses(context, actor, async (context) => {
    const stopIds = unique(directions.flatMap(({ calls }) => calls.map(({ stopId }) => stopId)));
    const known = await inBatches(stopIds, (ids) =>
      context.db
        .selectFrom('busStops')
        .select('id')
        .where('siteId', '=', actor.site.id)
        .where('id', 'in', ids)
        .execute(),
    );
    if (known.length < stopIds.length) throw guideProblem('entry-of-guide-not-found');

    await saveEntry(context, actor, 'busLines', { ...line, id, takesRequests: bit(line.takesRequests) });
    await replaceDirections(context, id, directions);
  });
}

export function removeLine(context: Context, actor: Actor, id: string): Promise<void> {
  return changeBuses(context, actor, (context) => removeEntry(context, actor, 'busLines', id));
}

export function saveStop(
  context: Context,
  actor: Actor,
  id: string,
  { name, position: [latitude, longitude] }: StopDetails,
): Promise<void> {
  return changeBuses(context, actor, (context) =>
    saveEntry(context, actor, 'busStops', { id, name, latitude, longitude }),
  );
}

export function removeStop(context: Context, actor: Actor, id: string): Promise<void> {
  return changeBuses(context, actor, async (context) => {
    const { lines } = await readNetwork(context, actor);
    const calling = lines.find(({ directions }) =>
      directions.some(({ calls }) => calls.some(({ stopId }) => stopId === id)),
    );
    if (calling) throw busProblem('bus-stop-in-use', { name: calling.name });

    await removeEntry(context, actor, 'busStops', id);
  });
}
