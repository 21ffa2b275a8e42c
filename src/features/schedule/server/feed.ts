import { type Actor, requirePerson } from '#core/actor';
import { unique } from '#core/collections';
import { generalProblem } from '#core/general-problems';
import { addDays, type Day, dayAt, type Instant } from '#core/time';
import { isExpected, type Member } from '#features/classes/domain';
import { membersOf } from '#features/classes/server';
import { timedItemsOf } from '#features/planner/server';
import { requireArea } from '#features/sites/server';
import { type Context, hashSecret, newSecret } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import type { Content } from '#platform/server/routes';
import { ownSlots, type Slot } from '../domain';
import { selectSessions, slotsOf } from './timetables';

export async function readFeedState({ db }: Context, actor: Actor): Promise<{ createdAt: Instant | null }> {
  return (
    (await db.selectFrom('calendarFeeds').select('createdAt').where('personId', '=', actor.id).executeTakeFirst()) ?? {
      createdAt: null,
    }
  );
}

export async function openFeed({ db, now }: Context, actor: Actor): Promise<{ key: string }> {
  requirePerson(actor);

  const key = newSecret();
  const row = { personId: actor.id, secretHash: hashSecret(key), createdAt: now() };
  await upsert(db, 'calendarFeeds', 'personId', row);

  return { key };
}

export async function endFeed({ db }: Context, actor: Actor): Promise<void> {
  await db.deleteFrom('calendarFeeds').where('personId', '=', actor.id).execute();
}

async function slotsOfPerson(
  context: Context,
  { personId, siteId, zone }: { personId: string; siteId: string; zone: string },
): Promise<Slot[]> {
  const { db } = context;
  const today = dayAt(context.now(), zone);
  const span: [Day, Day] = [addDays(today, -30), addDays(today, 365)];

  const taught = db.selectFrom('classTeachers').select('classId').where('personId', '=', personId);
  const own = taught.union(db.selectFrom('enrolments').select('classId').where('personId', '=', personId));
  const slots = await slotsOf(context, siteId, selectSessions(context, siteId, ...span).where('classId', 'in', own));

  const taughtIds = (await taught.execute()).map(({ classId }) => classId);
  const memberships = new Map<string, Member[]>();
  for (const id of unique(slots.map(({ classId }) => classId)))
    memberships.set(id, await membersOf(context, id, [personId]));

  const items = await timedItemsOf(context, personId);
  const courses = new Map([
    ...slots.map(({ classId, title }) => [classId, title] as const),
    ...items.map(({ id, title }) => [id, title] as const),
  ]);
  const attended = slots.filter(
    (slot) =>
      taughtIds.includes(slot.classId) || memberships.get(slot.classId)?.some((member) => isExpected(member, slot)),
  );

  return [...attended.filter(({ isOff }) => !isOff), ...ownSlots(items, courses, span, zone)];
}

export async function writeFeed(context: Context, key: string): Promise<Content> {
  const owner = await context.db
    .selectFrom('calendarFeeds')
    .innerJoin('people', 'people.id', 'personId')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select(['personId', 'siteId', 'zone', 'sites.name'])
    .where('secretHash', '=', hashSecret(key))
    .where('archivedOn', 'is', null)
    .where('barred', 'is', null)
    .executeTakeFirst();
  if (!owner) throw generalProblem('not-found');

  await requireArea(context, owner.siteId, 'planner');

  const { default: ical } = await import('ical-generator');
  const events = (await slotsOfPerson(context, owner)).map(({ id, title, detail, room, startsAt, endsAt }) => ({
    ...{ id: `${id.replace(' ', '-')}@adsum`, summary: title, description: detail || null, location: room || null },
    ...{ start: new Date(startsAt), end: new Date(endsAt), stamp: new Date(context.now()) },
  }));

  return {
    body: Buffer.from(ical({ name: owner.name, prodId: '//Adsum//Timetable//EN', ttl: 3600, events }).toString()),
    contentType: 'text/calendar; charset=utf-8',
  };
}
