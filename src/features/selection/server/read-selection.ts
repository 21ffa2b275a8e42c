import { type Actor, ADVISERS, hasRole, REGISTRARS, requireRole } from '#core/actor';
import { byId } from '#core/collections';
import { adviceFor, advisesOrRegisters, fileInReach } from '#features/advising/server';
import { courseKeyOf, passedCourseKeys } from '#features/grades/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Selection, WaitingSelection } from '../domain';
import { coursesAt, offeringsOf, periodOf } from './catalogue';

/** Those that have a selection period: first the one that is open or next, then the others, latest first. */
export async function selectionTerms(
  context: Context,
  actor: Actor,
): Promise<{ id: string; name: string; isOver: boolean; needsClearance: 0 | 1 }[]> {
  const rows = await context.db
    .selectFrom('selectionPeriods')
    .innerJoin('terms', 'terms.id', 'termId')
    .select(['id', 'name', 'needsClearance', 'selectionPeriods.lastDay'])
    .where('siteId', '=', actor.site.id)
    .orderBy('selectionPeriods.firstDay')
    .execute();
  const terms = rows.map((row) => ({ ...row, isOver: row.lastDay < todayAt(context, actor) }));

  return [...terms.filter(({ isOver }) => !isOver), ...terms.filter(({ isOver }) => isOver).reverse()];
}

export async function readSelection(
  context: Context,
  actor: Actor,
  personId: string,
  wantedId?: string,
): Promise<Selection | null> {
  const { db } = context;
  const person = await fileInReach(context, actor, personId);
  const term = (await selectionTerms(context, actor)).find(({ id }) => id === (wantedId ?? id));
  const period = term && (await periodOf(context, term.id));
  if (!term || !period) return null;

  const own = { termId: term.id, personId };
  const stored = await db
    .selectFrom('selections')
    .selectAll()
    .where((row) => row.and(own))
    .executeTakeFirst();
  const clearance = await db
    .selectFrom('clearances')
    .selectAll()
    .where((row) => row.and(own))
    .executeTakeFirst();
  const choices = new Map(
    (await db.selectFrom('choices').selectAll().where('personId', '=', personId).execute()).map((row) => [
      row.offeringId,
      row.state,
    ]),
  );
  const [passed, courses] = [
    await passedCourseKeys(context, actor.site.id, personId),
    byId(await coursesAt(context, actor.site.id)),
  ];

  const offerings = (await offeringsOf(context, term.id)).map((offering) => ({
    ...{
      ...offering,
      holdsSeat: choices.has(offering.id),
      isChosen: (choices.get(offering.id) ?? 'dropping') !== 'dropping',
    },
    isPassed: passed.has(courseKeyOf(offering)),
    missing: offering.prerequisiteIds
      .flatMap((id) => courses.get(id) ?? [])
      .flatMap((course) => (passed.has(courseKeyOf(course)) ? [] : course.name)),
  }));
  const isForRegistrar = hasRole(actor, REGISTRARS) && actor.id !== personId;

  return {
    ...{ person, term, period, offerings, isForRegistrar, advisor: (await adviceFor(context, personId)).advisor },
    ...{
      state: stored?.state ?? 'draft',
      comment: stored?.comment ?? '',
      isCleared: !period.needsClearance || clearance !== undefined,
    },
    canEdit: !person.archived && hasRole(person, ['student']) && (isForRegistrar || actor.id === personId),
    canDecide: await advisesOrRegisters(context, actor, personId),
  };
}

/** An advisor's are their advisees'. The registrar has them all, since a student may have no advisor. */
export async function listWaiting({ db }: Context, actor: Actor): Promise<WaitingSelection[]> {
  requireRole(actor, ADVISERS);

  const all = db
    .selectFrom('selections')
    .innerJoin('people', 'people.id', 'selections.personId')
    .innerJoin('terms', 'terms.id', 'termId')
    .leftJoin('advisees', 'advisees.personId', 'people.id')
    .leftJoin('people as advisors', 'advisors.id', 'advisorId')
    .select([
      'people.id',
      'people.name',
      'people.externalId',
      'termId',
      'terms.name as term',
      'changedAt as submittedAt',
      'advisors.name as advisor',
    ])
    .where('terms.siteId', '=', actor.site.id)
    .where('state', '=', 'submitted')
    .orderBy('changedAt');

  return (hasRole(actor, REGISTRARS) ? all : all.where('advisorId', '=', actor.id)).execute();
}
