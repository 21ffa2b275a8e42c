import { type Actor, REGISTRARS, requireRole } from '#core/actor';
import { groupBy } from '#core/collections';
import { requireTerm } from '#features/grades/server';
import { requireDaysInOrder } from '#features/sites/domain';
import { listTerms } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';
import { type Catalogue, type Offering, type Period, selectionProblem } from '../domain';

export async function periodOf({ db }: Context, termId: string): Promise<Period | null> {
  const row = await db.selectFrom('selectionPeriods').selectAll().where('termId', '=', termId).executeTakeFirst();

  return row ? { ...row, needsClearance: row.needsClearance === 1 } : null;
}

export async function offeringsOf({ db }: Context, termId: string): Promise<Offering[]> {
  const ids = db.selectFrom('offerings').select('offerings.id').where('termId', '=', termId);
  const meetings = groupBy(
    await db
      .selectFrom('meetings')
      .selectAll()
      .where('offeringId', 'in', ids)
      .orderBy('weekday')
      .orderBy('time')
      .execute(),
    (row) => row.offeringId,
  );
  const prerequisites = groupBy(
    await db.selectFrom('prerequisites').selectAll().where('offeringId', 'in', ids).execute(),
    (row) => row.offeringId,
  );
  const rows = await db
    .selectFrom('offerings')
    .innerJoin('courses', 'courses.id', 'courseId')
    .leftJoin('people', 'people.id', 'teacherId')
    .selectAll('offerings')
    .select(['code', 'courses.name', 'people.name as teacher'])
    .select(({ selectFrom }) =>
      selectFrom('choices')
        .select(({ fn }) => fn.countAll().as('count'))
        .whereRef('offeringId', '=', 'offerings.id')
        .as('taken'),
    )
    .where('termId', '=', termId)
    .orderBy('code')
    .orderBy('section')
    .execute();

  return rows.map((row) => ({
    ...{ ...row, taken: Number(row.taken), isPassFail: row.isPassFail === 1, meetings: meetings.get(row.id) ?? [] },
    prerequisiteIds: prerequisites.get(row.id)?.map(({ courseId }) => courseId) ?? [],
  }));
}

export function coursesAt(
  { db }: Context,
  siteId: string,
): Promise<(Catalogue['courses'][number] & { archivedAt: string | null })[]> {
  return db.selectFrom('courses').selectAll().where('siteId', '=', siteId).orderBy('code').execute();
}

export async function readCatalogue(context: Context, actor: Actor, termId: string): Promise<Catalogue> {
  requireRole(actor, REGISTRARS);
  await requireTerm(context, actor, termId);

  return {
    period: await periodOf(context, termId),
    offerings: await offeringsOf(context, termId),
    courses: await coursesAt(context, actor.site.id),
  };
}

export async function savePeriod(context: Context, actor: Actor, termId: string, period: Period): Promise<void> {
  requireRole(actor, REGISTRARS);
  requireDaysInOrder(period.firstDay, period.lastDay);
  await requireTerm(context, actor, termId);

  const columns = { ...period, needsClearance: bit(period.needsClearance) };

  await upsert(context.db, 'selectionPeriods', 'termId', { termId, ...columns });
}

export async function termOfOffering(context: Context, actor: Actor, id: string): Promise<string> {
  const row = await context.db.selectFrom('offerings').select('termId').where('id', '=', id).executeTakeFirst();
  if (!row || !(await listTerms(context, actor)).some((term) => term.id === row.termId))
    throw selectionProblem('offering-not-found');

  return row.termId;
}
