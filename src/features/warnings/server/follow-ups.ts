import { type Actor, isSupervisor, requireRole, STAFF } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { actorNames } from '#features/accounts/server';
import { taughtPeople } from '#features/classes/server';
import { peopleProblem } from '#features/people/domain';
import { visiblePerson } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import type { FollowUp } from '../domain';

/** They are staff's notes, so a student who also teaches doesn't read their own. */
async function requireFollowed(context: Context, actor: Actor, personId: string): Promise<void> {
  requireRole(actor, STAFF);
  const { erased } = await visiblePerson(context, actor, personId, taughtPeople);

  if (erased || personId === actor.id) throw peopleProblem('person-not-found');
}

function mayRemove(actor: Actor, authorId: string): boolean {
  return isSupervisor(actor) || authorId === actor.id;
}

/** Any teacher can enrol a student in a class of their own, but only a supervisor makes home groups. */
async function teachesHomeGroupOf(context: Context, actor: Actor, personId: string): Promise<boolean> {
  const shared = await context.db
    .selectFrom('homeGroupMembers')
    .innerJoin('homeGroupClasses', 'homeGroupClasses.homeGroupId', 'homeGroupMembers.homeGroupId')
    .innerJoin('classes', 'classes.id', 'homeGroupClasses.classId')
    .innerJoin('classTeachers', 'classTeachers.classId', 'classes.id')
    .select('classes.id')
    .where('homeGroupMembers.personId', '=', personId)
    .where('classTeachers.personId', '=', actor.id)
    .where('archivedAt', 'is', null)
    .where(({ eb, or }) => or([eb('lastDay', 'is', null), eb('lastDay', '>=', todayAt(context, actor))]))
    .executeTakeFirst();

  return shared !== undefined;
}

/** Latest first. */
export async function listFollowUps(context: Context, actor: Actor, personId: string): Promise<FollowUp[]> {
  await requireFollowed(context, actor, personId);
  const seesAll = isSupervisor(actor) || (await teachesHomeGroupOf(context, actor, personId));
  const rows = await context.db
    .selectFrom('followUps')
    .selectAll()
    .where('personId', '=', personId)
    .$if(!seesAll, (query) => query.where('authorId', '=', actor.id))
    .orderBy('id', 'desc')
    .execute();
  const names = await actorNames(
    context,
    rows.map(({ authorId }) => authorId),
  );

  return rows.map((row) => ({
    ...row,
    authorName: names.get(row.authorId) ?? '',
    canRemove: mayRemove(actor, row.authorId),
  }));
}

/** Returns its id. */
export async function addFollowUp(context: Context, actor: Actor, personId: string, text: string): Promise<string> {
  await requireFollowed(context, actor, personId);
  const id = newId();
  await context.db
    .insertInto('followUps')
    .values({ id, personId, authorId: actor.id, text, createdAt: context.now() })
    .execute();

  return id;
}

export async function removeFollowUp(context: Context, actor: Actor, id: string): Promise<void> {
  const row = await context.db.selectFrom('followUps').selectAll().where('id', '=', id).executeTakeFirst();
  await requireFollowed(context, actor, row?.personId ?? '');
  if (!mayRemove(actor, row?.authorId ?? '')) throw generalProblem('forbidden');

  await context.db.deleteFrom('followUps').where('id', '=', id).execute();
}
