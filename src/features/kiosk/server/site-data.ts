import { setImmediate } from 'node:timers/promises';
import type { Actor } from '#core/actor';
import { addDays } from '#core/time';
import { selectClasses, taughtPeople } from '#features/classes/server';
import { readPhoto } from '#features/people/server';
import { toSession } from '#features/sessions/server';
import { siteVersion, todayAt } from '#features/sites/server';
import { readSchoolDays, sessionsBetween } from '#features/supervision/server';
import type { CarriedClass, SessionCopy } from '#features/sync/domain';
import { copySession, describeClass } from '#features/sync/server';
import type { Context } from '#platform/server/context';
import type { Content } from '#platform/server/routes';
import { DAYS_AHEAD, isInRoom, kioskProblem, MOST_KIOSK_CLASSES, type SiteData } from '../domain';
import { ownKiosk } from './authenticate';

/** Any teacher may come to a kiosk, so for these few queries it sees as a supervisor does. */
function asReader(kiosk: Actor): Actor {
  return { ...kiosk, roles: ['supervisor'] };
}

/** Anyone may pick a tablet up, so it gets nothing that reading cards doesn't need. */
function pared(carried: CarriedClass, firstDay: string): CarriedClass {
  const members = carried.members.filter(({ enrolments }) =>
    enrolments.some(({ lastDay }) => (lastDay ?? firstDay) >= firstDay),
  );
  const ids = new Set(members.map(({ id }) => id));

  return {
    ...carried,
    members,
    cards: carried.cards.filter(({ personId }) => ids.has(personId)),
    keys: carried.keys.filter(({ personId }) => ids.has(personId)),
    beacons: [],
    seats: [],
  };
}

export async function readSiteData(context: Context, actor: Actor): Promise<SiteData> {
  const { room } = await ownKiosk(context, actor);
  const reader = asReader(actor);
  const version = await siteVersion(context, actor);
  const today = todayAt(context, actor);
  const [firstDay, lastDay] = [addDays(today, -1), addDays(today, DAYS_AHEAD)];

  const sessions = await sessionsBetween(context, reader, firstDay, lastDay);
  const timetable = await readSchoolDays(context, reader, firstDay, lastDay);
  const wanted = room
    ? sessions.filter((session) => isInRoom(session, room))
    : [...sessions, ...timetable.classes.map(({ id }) => ({ classId: id }))];
  const ids = new Set(wanted.map(({ classId }) => classId));
  if (ids.size > MOST_KIOSK_CLASSES) throw kioskProblem('kiosk-needs-room', { limit: MOST_KIOSK_CLASSES });

  const classes: CarriedClass[] = [];
  for (const row of await selectClasses(context, reader, 'manage')
    .where('id', 'in', ['', ...ids])
    .execute()) {
    classes.push(pared(await describeClass(context, reader, { row, canManage: true }), firstDay));
    await setImmediate();
  }

  return {
    ...version,
    classes,
    sessions: sessions.filter(({ classId }) => ids.has(classId)).map((row) => toSession(row, [])),
    timetable: {
      ...timetable,
      classes: timetable.classes.filter(({ id }) => ids.has(id)),
      lessons: timetable.lessons.filter(({ classId }) => ids.has(classId)),
    },
    now: context.now(),
  };
}

export async function readSessionFor(context: Context, actor: Actor, id: string): Promise<SessionCopy> {
  await ownKiosk(context, actor);
  const { session, entries } = await copySession(context, asReader(actor), id);

  return { session, entries: entries.map(({ note: _note, metres: _metres, ...entry }) => entry) };
}

export async function readPhotoFor(context: Context, actor: Actor, personId: string): Promise<Content> {
  await ownKiosk(context, actor);

  return readPhoto(context, asReader(actor), personId, taughtPeople);
}
