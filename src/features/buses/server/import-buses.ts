import type { Actor } from '#core/actor';
import { derivedId } from '#core/hash';
import type { Day } from '#core/time';
import type { Skipped } from '#features/guide/domain';
import { saveEntry } from '#features/guide/server';
import type { Context } from '#platform/server/context';
import { changeBuses, replaceDirections } from './network';
import { type Feed, readGtfs } from './read-gtfs';

async function replaceAgency(context: Context, actor: Actor, { agency, stops, lines }: Feed): Promise<void> {
  const { db } = context;
  const own = { siteId: actor.site.id, agency };
  const idOf = (kind: string, id: string): string => derivedId(kind, own.siteId, agency, id);
  const before = await db
    .selectFrom('busLines')
    .selectAll()
    .where((row) => row.and(own))
    .execute();

  for (const { id } of before) await replaceDirections(context, id, []);
  await db
    .deleteFrom('busStops')
    .where((row) => row.and(own))
    .where('id', 'not in', db.selectFrom('busCalls').select('stopId'))
    .execute();

  for (const {
    id,
    name,
    position: [latitude, longitude],
  } of stops)
    await saveEntry(context, actor, 'busStops', { id: idOf('stop', id), agency, name, latitude, longitude });

  for (const { directions, ...line } of lines) {
    const id = idOf('line', line.id);
    const takesRequests = before.find((one) => one.id === id)?.takesRequests ?? 0;

    await saveEntry(context, actor, 'busLines', { ...line, id, agency, takesRequests });
    await replaceDirections(
      context,
      id,
      directions.map((one) => ({
        ...one,
        calls: one.calls.map((call) => ({ ...call, stopId: idOf('stop', call.stopId) })),
      })),
    );
  }

  for (const { id } of before)
    if (!lines.some((line) => idOf('line', line.id) === id))
      await db.deleteFrom('busLines').where('id', '=', id).execute();
}

/** `lastDay` is when its service ends, since feeds are often published out of date. */
export async function importBuses(
  context: Context,
  actor: Actor,
  archive: Buffer,
  dryRun?: boolean,
): Promise<{ routes: number; stops: number; lastDay: Day | null; skipped: Skipped }> {
  const feed = await readGtfs(archive, actor.site.zone);
  const days = feed.lines.flatMap(({ directions }) =>
    directions.flatMap(({ services }) =>
      services.flatMap(({ lastDay, extraDays }) => [lastDay ?? [], extraDays].flat()),
    ),
  );

  await changeBuses(context, actor, (context) => replaceAgency(context, actor, feed), dryRun);

  return {
    routes: feed.lines.length,
    stops: feed.stops.length,
    lastDay: days.sort().at(-1) ?? null,
    skipped: feed.skipped,
  };
}
