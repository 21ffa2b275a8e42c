import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { compareNaturally } from '#core/natural-order';
import { fold } from '#core/text';
import { addDays, type Day } from '#core/time';
import { todayAt } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import { inBatches, insertAll } from '#platform/server/database';
import { classProblem, type Group, groupOn, type Member } from '../domain';
import { changeClass } from './change-class';
import { membersOf } from './members';

export async function groupsOf(context: Context, classId: string): Promise<Group[]> {
  const rows = await context.db.selectFrom('classGroups').selectAll().where('classId', '=', classId).execute();

  return rows
    .map(({ id, name, archivedAt }) => ({ id, name, archived: archivedAt !== null }))
    .sort((a, b) => compareNaturally(a.name, b.name));
}

export async function requireGroup(context: Context, classId: string, groupId: string | null): Promise<void> {
  if (groupId === null) return;

  const group = await context.db
    .selectFrom('classGroups')
    .select('classId')
    .where('id', '=', groupId)
    .executeTakeFirst();
  if (group?.classId !== classId) throw classProblem('group-not-found');
}

async function saveGroup(context: Context, classId: string, group: Group): Promise<Group> {
  const others = (await groupsOf(context, classId)).filter((other) => other.id !== group.id && !other.archived);
  if (!group.archived && others.some((other) => fold(other.name) === fold(group.name))) {
    throw classProblem('group-exists', { name: group.name });
  }

  const columns = { name: group.name, archivedAt: group.archived ? context.now() : null };
  await context.db
    .insertInto('classGroups')
    .values({ id: group.id, classId, ...columns })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
    .execute();

  return group;
}

export function createGroup(
  context: Context,
  actor: Actor,
  classId: string,
  name: string,
  id = newId(),
): Promise<Group> {
  return changeClass(context, actor, classId, (context) => saveGroup(context, classId, { id, name, archived: false }));
}

/** The ids of the class's current groups by folded name, after adding those of these names that are new. */
export function ensureGroups(
  context: Context,
  actor: Actor,
  classId: string,
  names: readonly string[],
): Promise<Map<string, string>> {
  return changeClass(context, actor, classId, async (context) => {
    const current = (await groupsOf(context, classId)).filter((group) => !group.archived);
    const ids = new Map(current.map(({ id, name }) => [fold(name), id]));

    const rows = [...groupBy(names, fold)]
      .filter(([key]) => !ids.has(key))
      .map(([, [name = '']]) => ({ id: newId(), classId, name }));
    await insertAll(context.db, 'classGroups', rows);
    for (const { id, name } of rows) ids.set(fold(name), id);

    return ids;
  });
}

export async function updateGroup(
  context: Context,
  actor: Actor,
  id: string,
  changes: Partial<Omit<Group, 'id'>>,
): Promise<void> {
  const row = await context.db.selectFrom('classGroups').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw classProblem('class-not-found');

  await changeClass(context, actor, row.classId, (context) =>
    saveGroup(context, row.classId, { id, name: row.name, archived: row.archivedAt !== null, ...changes }),
  );
}

async function leaveGroups(context: Context, classId: string, personIds: string[], day: Day): Promise<void> {
  await inBatches(personIds, async (batch) => {
    const inGroups = context.db
      .selectFrom('enrolments')
      .select('id')
      .where('classId', '=', classId)
      .where('personId', 'in', batch)
      .where('groupId', 'is not', null);

    await context.db.deleteFrom('enrolments').where('id', 'in', inGroups).where('firstDay', '>=', day).execute();

    return context.db
      .updateTable('enrolments')
      .set({ lastDay: addDays(day, -1) })
      .where('id', 'in', inGroups)
      .where(({ eb, or }) => or([eb('lastDay', 'is', null), eb('lastDay', '>=', day)]))
      .execute();
  });
}

async function startInGroup(
  context: Context,
  classId: string,
  members: readonly Member[],
  groupId: string | null,
  day: Day,
  isDayChosen: boolean,
): Promise<void> {
  const hadGroup = (member: Member): boolean => member.enrolments.some((enrolment) => enrolment.groupId);
  const hasLaterMove = (member: Member): boolean =>
    member.enrolments.some((stay) => stay.groupId && (stay.lastDay ?? stay.firstDay ?? '') >= day);
  const moving = members.filter((member) => groupOn(member, day) !== groupId || hasLaterMove(member));

  await leaveGroups(
    context,
    classId,
    moving.map((member) => member.id),
    day,
  );
  if (groupId === null) return;

  const rows = moving.map((member) => ({
    id: newId(),
    classId,
    groupId,
    personId: member.id,
    firstDay: isDayChosen || hadGroup(member) ? day : null,
  }));
  await insertAll(context.db, 'enrolments', rows);
}

/** As `personId groupId`. */
async function markedInGroups({ db }: Context, classId: string, day: Day): Promise<Set<string>> {
  const rows = await db
    .selectFrom('statuses')
    .innerJoin('sessions', 'sessions.id', 'sessionId')
    .select(['personId', 'groupId'])
    .where('sessions.classId', '=', classId)
    .where('day', '=', day)
    .where('groupId', 'is not', null)
    .execute();

  return new Set(rows.map(({ personId, groupId }) => `${personId} ${groupId}`));
}

interface Move {
  personIds: readonly string[];
  groupId: string | null;
  since?: Day;
  /** For a move that waited on a device. */
  madeOn?: Day;
}

/**
 * A member is in one group at a time. The days before the move stay with the group that they were in, and so does its
 * own day if they were marked there: otherwise that session would turn into a visit.
 */
export function moveToGroup(
  context: Context,
  actor: Actor,
  classId: string,
  { personIds, groupId, since, madeOn }: Move,
): Promise<void> {
  return changeClass(context, actor, classId, async (context) => {
    await requireGroup(context, classId, groupId);
    const chosen = new Set(personIds);
    const members = await membersOf(context, classId, [...chosen]);
    if (members.length < chosen.size) throw classProblem('not-a-member');

    const day = since ?? madeOn ?? todayAt(context, actor);
    const marked = since ? new Set() : await markedInGroups(context, classId, day);
    const firstDayOf = (member: Member): Day =>
      addDays(day, marked.has(`${member.id} ${groupOn(member, day)}`) ? 1 : 0);

    for (const [firstDay, alike] of groupBy(members, firstDayOf))
      await startInGroup(context, classId, alike, groupId, firstDay, since !== undefined);
  });
}
