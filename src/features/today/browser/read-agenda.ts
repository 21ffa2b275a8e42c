import { byId, compareText } from '#core/collections';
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

type Held = [CarriedClass[], Session[]];

function readBetween({ classes, sessions }: LocalStore, firstDay: Day, lastDay: Day): Promise<Held> {
  // A day in some zone lies within a day either side of that date in UTC.
  const around = sessions.where('startsAt').between(addDays(firstDay, -1), addDays(lastDay, 2));

  return Promise.all([classes.toArray(), around.toArray()]);
}

function plannedAmong([held, sessions]: Held, viewerId: string, firstDay: Day, lastDay: Day): Planned[] {
  const classes = byId(held);

  return sessions.flatMap((session) => {
    const carried = classes.get(session.classId);
    if (!carried || carried.archived || session.day < firstDay || session.day > lastDay) return [];

    const attends = carried.members.some((member) => member.id === viewerId && isExpected(member, session));

    return carried.canManage || attends ? { session, carried } : [];
  });
}

/** The viewer's sessions between two days, both included. */
export async function readPlanned(
  store: LocalStore,
  viewerId: string,
  firstDay: Day,
  lastDay: Day,
): Promise<Planned[]> {
  return plannedAmong(await readBetween(store, firstDay, lastDay), viewerId, firstDay, lastDay);
}

function withRolls(store: LocalStore, viewerId: string, planned: Planned[]): Promise<AgendaItem[]> {
  return Promise.all(
    planned.map(async ({ session, carried }) => {
      const roll = decideRoll(await entriesOf(store, session.id));
      const isOwn = !carried.canManage || carried.isCover || carried.teachers.some(({ id }) => id === viewerId);

      return { session, carried, roll, isOwn, takesPlace: takesPlace(session, roll.held) };
    }),
  );
}

export async function readAgenda(store: LocalStore, viewerId: string, day: Day): Promise<AgendaItem[]> {
  return withRolls(store, viewerId, await readPlanned(store, viewerId, day, day));
}

export interface OwnDay {
  classes: CarriedClass[];
  /** What may be on today: a session may run across midnight, or be in another zone. */
  around: AgendaItem[];
}

/** All that Today first shows, so that it is drawn once. Yesterday's marks are left unread. */
export async function readOwnDay(store: LocalStore, { id, site }: Viewer, today: Day): Promise<OwnDay> {
  const [yesterday, tomorrow] = [addDays(today, -1), addDays(today, 1)];
  const held = await readBetween(store, yesterday, tomorrow);
  const unfinished = plannedAmong(held, id, yesterday, tomorrow).filter(
    ({ session }) => session.day === today || dayAt(session.endsAt, site.zone) >= today,
  );

  return {
    classes: held[0].filter(({ archived }) => !archived).sort((a, b) => compareText(a.name, b.name)),
    around: await withRolls(store, id, unfinished),
  };
}

export function groupNameOf({ session, carried }: Planned): string | undefined {
  return carried.groups.find(({ id }) => id === session.groupId)?.name;
}
