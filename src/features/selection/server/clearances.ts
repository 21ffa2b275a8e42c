import { type Actor, BURSARS, requireRole } from '#core/actor';
import { unique } from '#core/collections';
import { currencyAt, standingsAt } from '#features/fees/server';
import { requireTerm } from '#features/grades/server';
import { inEachLanguage, notify } from '#features/notifications/server';
import { sortByName } from '#features/people/domain';
import { everyoneAtSite, requirePeople } from '#features/people/server';
import { type Context, transaction } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { Clearances } from '../domain';
import { selectionTerms } from './read-selection';

const NEWS = { en: 'You are cleared to select courses', es: 'Ya puedes seleccionar asignaturas' };

export async function listClearances(context: Context, actor: Actor): Promise<Clearances> {
  requireRole(actor, BURSARS);

  const currency = await currencyAt(context, actor.site.id);
  const term = (await selectionTerms(context, actor)).find(({ isOver, needsClearance }) => !isOver && needsClearance);
  if (!term) return { term: null, currency, students: [] };

  const rows = await context.db.selectFrom('clearances').select('personId').where('termId', '=', term.id).execute();
  const [cleared, standings] = [new Set(rows.map(({ personId }) => personId)), await standingsAt(context, actor)];
  const students = sortByName(
    (await everyoneAtSite(context, actor)).filter(({ roles, archived }) => !archived && roles.includes('student')),
  );

  return {
    term,
    currency,
    students: students.map((one) => ({
      ...one,
      balance: 0,
      overdue: 0,
      ...standings.get(one.id),
      isCleared: cleared.has(one.id),
    })),
  };
}

export function clearStudents(
  context: Context,
  actor: Actor,
  termId: string,
  personIds: readonly string[],
  isCleared: boolean,
): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, BURSARS);

    const { db, now } = context;
    const [term, ids] = [await requireTerm(context, actor, termId), unique(personIds)];
    await requirePeople(context, actor, ids);
    if (!isCleared)
      return void (await inBatches(ids, (batch) =>
        db.deleteFrom('clearances').where('termId', '=', termId).where('personId', 'in', batch).execute(),
      ));

    const added = await inBatches(ids, (batch) =>
      db
        .insertInto('clearances')
        .values(batch.map((personId) => ({ termId, personId, clearedAt: now() })))
        .onConflict((conflict) => conflict.doNothing())
        .returning('personId')
        .execute(),
    );

    await notify(
      context,
      'studies',
      added.map(({ personId }) => personId),
      { wording: inEachLanguage((language) => ({ title: NEWS[language], body: term.name })), link: '/selection' },
    );
  });
}
