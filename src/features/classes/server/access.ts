import type { Expression, ExpressionBuilder, SelectQueryBuilder, SqlBool } from 'kysely';
import { type Actor, isStaff, isSupervisor } from '#core/actor';
import { groupBy } from '#core/collections';
import type { Context } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import { compiledForIds } from '#platform/server/queries';
import { classProblem } from '../domain';

/** Staff manage the classes that they teach, and supervisors all. Members may view theirs. */
type Right = 'manage' | 'view';

export type ClassRow = Tables['classes'];
type ClassCondition = (builder: ExpressionBuilder<Tables, 'classes'>) => Expression<SqlBool>;

function taughtBy(actor: Actor): ClassCondition {
  return (builder) =>
    isStaff(actor)
      ? builder(
          'classes.id',
          'in',
          builder.selectFrom('classTeachers').select('classId').where('personId', '=', actor.id),
        )
      : builder.lit(false);
}

/** The classes that the actor teaches or was ever enrolled in. */
export function ownedBy(actor: Actor): ClassCondition {
  return (builder) =>
    builder.or([
      taughtBy(actor)(builder),
      builder('classes.id', 'in', builder.selectFrom('enrolments').select('classId').where('personId', '=', actor.id)),
    ]);
}

/** Every query for classes starts here, so none can leave the actor's reach. */
export function selectClasses(
  context: Context,
  actor: Actor,
  right: Right,
): SelectQueryBuilder<Tables, 'classes', ClassRow> {
  const atSite = context.db.selectFrom('classes').selectAll('classes').where('classes.siteId', '=', actor.site.id);

  return isSupervisor(actor) ? atSite : atSite.where(right === 'manage' ? taughtBy(actor) : ownedBy(actor));
}

/** Those of these classes that the actor may manage. */
export async function managedClassIds(context: Context, actor: Actor, ids: readonly string[]): Promise<Set<string>> {
  const rows = await inBatches(ids, (batch) =>
    selectClasses(context, actor, 'manage').where('id', 'in', batch).execute(),
  );

  return new Set(rows.map((row) => row.id));
}

export async function managesClass(context: Context, actor: Actor, id: string): Promise<boolean> {
  return (await managedClassIds(context, actor, [id])).has(id);
}

const findTeachers = compiledForIds((db, ids) =>
  db
    .selectFrom('classes')
    .leftJoin('classTeachers', 'classId', 'classes.id')
    .select(['classes.id', 'siteId', 'personId'])
    .where('classes.id', 'in', ids),
);

/** The same right as `managedClassIds` checks, for any number of actors in one query. */
export async function managersOf(
  { db }: Context,
  ids: readonly string[],
): Promise<(actor: Actor, classId: string) => boolean> {
  const byClass = groupBy(await findTeachers(db, ids), (row) => row.id);

  return (actor, classId) =>
    (byClass.get(classId) ?? []).some(
      ({ siteId, personId }) =>
        siteId === actor.site.id && (isSupervisor(actor) || (isStaff(actor) && personId === actor.id)),
    );
}

/** A class that is out of reach looks like one that doesn't exist. */
export async function requireClass(context: Context, actor: Actor, id: string, right: Right): Promise<ClassRow> {
  const row = await selectClasses(context, actor, right).where('id', '=', id).executeTakeFirst();
  if (!row) throw classProblem('class-not-found');

  return row;
}

/** A current class by its code, or any class by its id: archived classes may share a code. */
export function findClassByCode(
  context: Context,
  actor: Actor,
  code: string,
  right: Right,
): Promise<ClassRow | undefined> {
  const key = code.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

  return selectClasses(context, actor, right)
    .where(({ eb, or, and }) => or([eb('id', '=', key), and([eb('codeKey', '=', key), eb('archivedAt', 'is', null)])]))
    .executeTakeFirst();
}

/** Those of these people who are, or were, in a class that the actor teaches. */
export async function taughtPeople(context: Context, actor: Actor, ids: readonly string[]): Promise<Set<string>> {
  const rows = await inBatches(ids, (batch) =>
    context.db
      .selectFrom('enrolments')
      .select('personId')
      .where('personId', 'in', batch)
      .where('classId', 'in', selectClasses(context, actor, 'manage').clearSelect().select('classes.id'))
      .execute(),
  );

  return new Set(rows.map((row) => row.personId));
}
