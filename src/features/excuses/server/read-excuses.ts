import type { SelectQueryBuilder } from 'kysely';
import { type Actor, isStaff, isSupervisor } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import { actorNames } from '#features/accounts/server';
import { selectClasses } from '#features/classes/server';
import { filesOf } from '#features/files/server';
import { ownPeople } from '#features/people/server';
import type { Context } from '#platform/server/context';
import { firstPage, inBatches, type Tables } from '#platform/server/database';
import { type Excuse, type ExcuseFilter, excuseProblem } from '../domain';

export type ExcuseRow = Tables['excuses'];

/** Reasons are often medical, so a teacher sees only an excuse that is about nothing but their own class. */
function withinReach(
  context: Context,
  actor: Actor,
  ownIds: string[],
): SelectQueryBuilder<Tables, 'excuses', ExcuseRow> {
  const atSite = context.db.selectFrom('excuses').selectAll().where('siteId', '=', actor.site.id);
  const taught = selectClasses(context, actor, 'manage').clearSelect().select('classes.id');

  return isSupervisor(actor)
    ? atSite
    : atSite.where(({ eb, or }) =>
        or([
          eb('personId', 'in', ownIds),
          eb('classId', 'in', taught),
          ...(isStaff(actor) ? [eb('askerId', '=', actor.id)] : []),
        ]),
      );
}

function rightsTo(row: ExcuseRow, actor: Actor, ownIds: string[]): Pick<Excuse, 'canDecide' | 'canChange'> {
  const isTeachers = isStaff(actor) && row.classId !== null && (row.deciderId ?? actor.id) === actor.id;

  return {
    canDecide: (isSupervisor(actor) || isTeachers) && !ownIds.includes(row.personId),
    canChange: row.decision === null && row.askerId === actor.id,
  };
}

export async function requireExcuse(
  context: Context,
  actor: Actor,
  id: string,
): Promise<ExcuseRow & ReturnType<typeof rightsTo>> {
  const ownIds = await ownPeople(context, actor);
  const row = await withinReach(context, actor, ownIds).where('id', '=', id).executeTakeFirst();
  if (!row) throw excuseProblem('excuse-not-found');

  return { ...row, ...rightsTo(row, actor, ownIds) };
}

/** One that the actor asked for, and that still waits. */
export async function requireChangeable(context: Context, actor: Actor, id: string): Promise<ExcuseRow> {
  const row = await requireExcuse(context, actor, id);
  if (!row.canChange) throw excuseProblem(row.askerId === actor.id ? 'excuse-decided' : 'excuse-not-found');

  return row;
}

export async function listExcuses(
  context: Context,
  actor: Actor,
  { personId, waiting, before }: ExcuseFilter,
): Promise<{ excuses: Excuse[]; hasMore: boolean }> {
  const ownIds = await ownPeople(context, actor);

  let query = withinReach(context, actor, ownIds).orderBy('id', 'desc');
  if (personId) query = query.where('personId', '=', personId);
  if (waiting !== undefined) query = query.where('decision', waiting ? 'is' : 'is not', null);
  if (before) query = query.where('id', '<', before);

  const { rows, hasMore } = await firstPage(query);
  const names = await actorNames(
    context,
    unique(rows.flatMap((row) => [row.personId, row.askerId, row.deciderId ?? ''])),
  );
  const sessions = groupBy(
    await inBatches(
      rows.map(({ id }) => id),
      (ids) =>
        context.db
          .selectFrom('excuseSessions')
          .innerJoin('sessions', 'sessions.id', 'sessionId')
          .innerJoin('classes', 'classes.id', 'classId')
          .select(['excuseId', 'sessions.id', 'startsAt', 'zone', 'name as className'])
          .where('excuseId', 'in', ids)
          .orderBy('startsAt')
          .execute(),
    ),
    ({ excuseId }) => excuseId,
  );

  const filesBy = await filesOf(context, rows);

  return {
    hasMore,
    excuses: rows.map((row) => ({
      ...row,
      ...rightsTo(row, actor, ownIds),
      person: { id: row.personId, name: names.get(row.personId) ?? '' },
      askerName: names.get(row.askerId) ?? '',
      deciderName: names.get(row.deciderId ?? '') ?? null,
      sessions: sessions.get(row.id) ?? [],
      files: filesBy(row.id),
    })),
  };
}
