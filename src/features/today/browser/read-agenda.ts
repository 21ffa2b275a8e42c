import { byId } from '#core/collections';
import { addDays, type Day, dayAt } from '#core/time';
import type { Viewer } from '#core/viewer';
import { isExpected } from '#features/classes/domain';
import { decideRoll } from '#features/marks/domain';
import type { Lesson } from '#features/roll/browser';
import { type Session, takesPlace } from '#features/sessions/domain';
import { entriesOf, type LocalStore } from '#features/sync/browser';
import type { CarriedClass } from '#features/sync/domain';

export interface AgendaItem extends Lesson {
  isOwn: boolean;
  takesPlace: boolean;
}

interface Planned {
  session: Session;
  carried: CarriedClass;
}

/** The viewer's sessions between two days, both included. */
export async function readPlanned(
  store: LocalStore,
  viewerId: string,
  firstDay: Day,
  lastDay: Day,
): Promise<Planned[]> {
  const classes = byId(await store.classes.toArray());
  // A day in some zone lies within a day either side of that date in UTC.
  const sessions = await store.sessions.where('startsAt').between(addDays(firstDay, -1), addDays(lastDay, 2)).toArray();

  return sessions.flatMap((session) => {
    const carried = classes.get(session.classId);
    if (!carried || carried.archived || session.day < firstDay || session.day > lastDay) return [];

    const attends = carried.members.some((member) => member.id === viewerId && isExpected(member, session));

    return carried.canManage || attends ? { session, carried } : [];
  });
}

async function withRolls(store: LocalStore, viewerId: string, planned: Planned[]): Promise<AgendaItem[]> {
  const items: AgendaItem[] = [];

  for (const { session, carried } of planned) {
    const roll = decideRoll(await entriesOf(store, session.id));
    const isOwn = !carried.canManage || carried.isCover || carried.teachers.some(({ id }) => id === viewerId);

    items.push({ session, carried, roll, isOwn, takesPlace: takesPlace(session, roll.held) });
  }

  return items;
}

export async function readAgenda(store: LocalStore, viewerId: string, day: Day): Promise<AgendaItem[]> {
  return withRolls(store, viewerId, await readPlanned(store, viewerId, day, day));
}

/** What may be on today: a session may run across midnight, or be in another zone. Yesterday's marks are left unread. */
export async function readAround(store: LocalStore, { id, site }: Viewer, today: Day): Promise<AgendaItem[]> {
  const planned = await readPlanned(store, id, addDays(today, -1), addDays(today, 1));
  const unfinished = planned.filter(({ session }) => dayAt(session.endsAt, site.zone) >= today);

  return withRolls(store, id, unfinished);
}

export function groupNameOf({ session, carried }: Planned): string | undefined {
  return carried.groups.find(({ id }) => id === session.groupId)?.name;
}
