import type { Actor } from '#core/actor';
import { compareText, unique } from '#core/collections';
import { fold, matchesSearch } from '#core/text';
import { daysAfter } from '#core/time';
import { selectClasses } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { type Matches, MOST_MATCHES } from '../domain';

type Room = Matches['rooms'][number];

const DAYS_AHEAD = 14;

/** A room is no record of its own: it is a place on the map, or a name that coming sessions give. */
export async function findRooms(context: Context, actor: Actor, search: string, hasMap: boolean): Promise<Room[]> {
  const now = context.now();
  const coming = selectClasses(context, actor, 'view')
    .clearSelect()
    .innerJoin('sessions', 'sessions.classId', 'classes.id')
    .where('archivedAt', 'is', null)
    .where('cancelled', '=', 0)
    .where('endsAt', '>', now)
    .where('startsAt', '<', daysAfter(now, DAYS_AHEAD));

  const places = hasMap
    ? await context.db.selectFrom('places').select(['name', 'code']).where('siteId', '=', actor.site.id).execute()
    : [];
  const rooms = await coming.select('room').distinct().execute();

  const used = rooms.map(({ room }) => room).filter((room) => matchesSearch(room, search));
  const mapped = places.filter(({ name, code }) => matchesSearch(`${name} ${code}`, search));
  const isSame = (room: string, { name, code }: { name: string; code: string }): boolean =>
    [name, code].map(fold).includes(fold(room));

  const names = [
    ...used,
    ...mapped.filter((place) => !used.some((room) => isSame(room, place))).map(({ name }) => name),
  ];
  const found: Room[] = [];

  for (const name of unique(names).sort(compareText).slice(0, MOST_MATCHES)) {
    const next = await coming
      .select(['classes.id as classId', 'classes.name as className', 'day', 'startsAt', 'zone'])
      .where('room', '=', name)
      .orderBy('startsAt')
      .limit(1)
      .executeTakeFirst();

    found.push({ name, isOnMap: places.some((place) => isSame(name, place)), next: next ?? null });
  }

  return found;
}
