import { type Actor, REGISTRARS, requireRole } from '#core/actor';
import { bareNumber, fold } from '#core/text';
import { inEachLanguage, notify } from '#features/notifications/server';
import { peopleProblem } from '#features/people/domain';
import { personAtSite } from '#features/people/server';
import { siteProblem, type Term } from '#features/sites/domain';
import { listTerms } from '#features/sites/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit, type Tables } from '#platform/server/database';
import { allGrades, type Grade, gradeProblem, type ResultDetails, type Scale } from '../domain';
import { scaleAt } from './scale';

export type ResultRow = Tables['results'];

// Mail and lock screens are no place for the grade itself.
const NEWS = { en: 'A final grade is on your record', es: 'Hay una calificación final en tu expediente' };

/** Repeats and prerequisites go by it, so that a result from before Adsum counts like any other. */
export function courseKeyOf({ code, name }: { code: string; name: string }): string {
  return bareNumber(fold(code || name));
}

export function requireGrade(scale: Scale, name: string): Grade {
  const grade = allGrades(scale).find((one) => one.name === name);
  if (!grade) throw gradeProblem('grade-unknown', { name });

  return grade;
}

export async function requireTerm(context: Context, actor: Actor, id: string): Promise<Term> {
  const term = (await listTerms(context, actor)).find((one) => one.id === id);
  if (!term) throw siteProblem('term-not-found');

  return term;
}

export function standingResults({ db }: Context, of: Partial<Pick<ResultRow, 'classId' | 'id'>>): Promise<ResultRow[]> {
  return db
    .selectFrom('results')
    .selectAll()
    .where((row) => row.and({ ...of, endedAt: null }))
    .execute();
}

type NewResult = Pick<ResultRow, 'personId' | 'termId' | 'classId' | 'code' | 'name' | 'credits'>;

/** Inside a transaction, for a caller who has checked rights. */
export async function writeResult(
  context: Context,
  actor: Actor,
  result: NewResult,
  { name: grade, points, passes }: Grade,
  replacedId?: string,
): Promise<void> {
  const { db } = context;
  const givenAt = context.now();
  if (result.personId === actor.id) throw gradeProblem('own-result');

  if (replacedId) await db.updateTable('results').set({ endedAt: givenAt }).where('id', '=', replacedId).execute();

  await db
    .insertInto('results')
    .values({ ...result, id: newId(), grade, points, passes: bit(passes), givenAt, givenBy: actor.id })
    .execute();
  await notify(context, 'studies', [result.personId], {
    wording: inEachLanguage((language) => ({ title: NEWS[language], body: result.name })),
    link: `/records/${result.personId}`,
  });
}

async function registeredResult(context: Context, actor: Actor, id: string): Promise<ResultRow> {
  requireRole(actor, REGISTRARS);

  const [row] = await standingResults(context, { id });
  if (!row || !(await listTerms(context, actor)).some((term) => term.id === row.termId))
    throw gradeProblem('result-not-found');

  return row;
}

async function register(
  context: Context,
  actor: Actor,
  personId: string,
  { grade, ...details }: ResultDetails,
  old?: ResultRow,
): Promise<void> {
  if ((await personAtSite(context, actor, personId)).erased) throw peopleProblem('person-erased');
  await requireTerm(context, actor, details.termId);

  // A grade that stays keeps its worth, whatever has become of the scale.
  const worth =
    old?.grade === grade
      ? { name: grade, points: old.points, passes: old.passes === 1 }
      : requireGrade(await scaleAt(context, actor.site.id), grade);

  await writeResult(context, actor, { ...details, personId, classId: old?.classId ?? null }, worth, old?.id);
}

export function addResult(context: Context, actor: Actor, personId: string, details: ResultDetails): Promise<void> {
  requireRole(actor, REGISTRARS);

  return transaction(context, (context) => register(context, actor, personId, details));
}

export function correctResult(context: Context, actor: Actor, id: string, details: ResultDetails): Promise<void> {
  return transaction(context, async (context) => {
    const old = await registeredResult(context, actor, id);

    await register(context, actor, old.personId, details, old);
  });
}

export function removeResult(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    if ((await registeredResult(context, actor, id)).personId === actor.id) throw gradeProblem('own-result');

    await context.db
      .updateTable('results')
      .set({ endedAt: context.now(), removedBy: actor.id })
      .where('id', '=', id)
      .execute();
  });
}
