import { type Actor, REGISTRARS, requireRole } from '#core/actor';
import { type Context, newId, transaction } from '#platform/server/context';
import { requireDaysInOrder, siteProblem, type Term, type TermDetails } from '../domain';

export function listTerms(context: Context, actor: Actor): Promise<Term[]> {
  return context.db
    .selectFrom('terms')
    .select(['id', 'name', 'firstDay', 'lastDay'])
    .where('siteId', '=', actor.site.id)
    .orderBy('firstDay')
    .execute();
}

/** Adds a term, or changes the one with this id. Terms don't overlap, so a session falls in at most one. */
export function saveTerm(context: Context, actor: Actor, details: TermDetails, id?: string): Promise<Term> {
  return transaction(context, async (context) => {
    requireRole(actor, REGISTRARS);
    requireDaysInOrder(details.firstDay, details.lastDay);

    const terms = await listTerms(context, actor);
    if (id && !terms.some((term) => term.id === id)) throw siteProblem('term-not-found');

    const clash = terms.find(
      (term) => term.id !== id && term.firstDay <= details.lastDay && details.firstDay <= term.lastDay,
    );
    if (clash) throw siteProblem('term-overlaps', { name: clash.name });

    const term = { id: id ?? newId(), ...details };
    await context.db
      .insertInto('terms')
      .values({ ...term, siteId: actor.site.id })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(details))
      .execute();

    return term;
  });
}

export async function removeTerm(context: Context, actor: Actor, id: string): Promise<void> {
  requireRole(actor, REGISTRARS);
  await transaction(context, async (context) => {
    const { db } = context;
    if (!(await listTerms(context, actor)).some((term) => term.id === id)) throw siteProblem('term-not-found');

    for (const table of ['results', 'courseTerms', 'offerings', 'selections'] as const) {
      if (await db.selectFrom(table).select('termId').where('termId', '=', id).limit(1).executeTakeFirst())
        throw siteProblem('term-in-use');
    }

    await db.deleteFrom('clearances').where('termId', '=', id).execute();
    await db.deleteFrom('selectionPeriods').where('termId', '=', id).execute();
    await db.deleteFrom('terms').where('id', '=', id).execute();
  });
}
