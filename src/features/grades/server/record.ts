import type { Actor } from '#core/actor';
import { compareText, unique } from '#core/collections';
import { actorNames } from '#features/accounts/server';
import { adviceFor, adviseesOf, advisesOrRegisters, fileInReach } from '#features/advising/server';
import { ownPeople } from '#features/people/server';
import type { Context } from '#platform/server/context';
import {
  type AcademicRecord,
  type Advisee,
  type Attempt,
  averageOf,
  countingAttempts,
  passedAttempts,
} from '../domain';
import { courseKeyOf, type ResultRow } from './results';
import { scaleAt } from './scale';

type Dated = Omit<ResultRow, 'passes'> & Attempt & { term: string };

/** Those that were corrected or removed too, term by term. */
async function resultsOf({ db }: Context, personId: string): Promise<Dated[]> {
  const rows = await db
    .selectFrom('results')
    .innerJoin('terms', 'terms.id', 'termId')
    .selectAll('results')
    .select('terms.name as term')
    .where('personId', '=', personId)
    .orderBy('firstDay')
    .orderBy('results.id')
    .execute();

  return rows.map((row) => ({ ...row, courseKey: courseKeyOf(row), passes: row.passes === 1 }));
}

const isStanding = ({ endedAt }: Dated): boolean => endedAt === null;

export async function passedCourseKeys(context: Context, siteId: string, personId: string): Promise<Set<string>> {
  const passed = passedAttempts(
    (await resultsOf(context, personId)).filter(isStanding),
    (await scaleAt(context, siteId)).repeats,
  );

  return new Set(passed.map(({ courseKey }) => courseKey));
}

async function changesTo(context: Context, results: readonly Dated[]): Promise<AcademicRecord['changes']> {
  const names = await actorNames(
    context,
    unique(results.flatMap(({ givenBy, removedBy }) => [givenBy, removedBy ?? givenBy])),
  );

  return results
    .flatMap(({ id, name, grade, givenAt, givenBy, endedAt, removedBy }) => [
      { id, name, grade, at: givenAt, by: names.get(givenBy) ?? '' },
      ...(removedBy && endedAt
        ? [{ id: `${id} removed`, name, grade: null, at: endedAt, by: names.get(removedBy) ?? '' }]
        : []),
    ])
    .sort((a, b) => compareText(b.at, a.at) || compareText(b.id, a.id));
}

/** A term's GPA has all of its results. The cumulative one, as it stood after each term, follows the rule for repeats. */
export async function readRecord(context: Context, actor: Actor, personId: string): Promise<AcademicRecord> {
  const person = await fileInReach(context, actor, personId);
  const [scale, all] = [await scaleAt(context, actor.site.id), await resultsOf(context, personId)];
  const results = all.filter(isStanding);
  const counting = countingAttempts(results, scale.repeats);

  const terms = unique(results.map(({ termId }) => termId)).map((id) => {
    const own = results.filter(({ termId }) => termId === id);

    return {
      ...{ id, name: own[0]?.term ?? '', average: averageOf(own, 'all') },
      cumulative: averageOf(results.slice(0, results.findLastIndex(({ termId }) => termId === id) + 1), scale.repeats),
      results: own
        .map((one) => ({ ...one, isRepeated: one.points !== null && !counting.includes(one) }))
        .sort((a, b) => compareText(a.courseKey, b.courseKey)),
    };
  });

  return {
    ...{ ...(await adviceFor(context, personId)), person, scale, terms, cumulative: averageOf(results, scale.repeats) },
    changes: (await ownPeople(context, actor)).includes(personId) ? [] : await changesTo(context, all),
    canAdvise: await advisesOrRegisters(context, actor, personId),
  };
}

export async function listAdvisees(context: Context, actor: Actor): Promise<Advisee[]> {
  const { repeats } = await scaleAt(context, actor.site.id);
  const advisees: Advisee[] = [];

  for (const person of await adviseesOf(context, actor)) {
    const results = (await resultsOf(context, person.id)).filter(isStanding);

    advisees.push({ ...person, ...(await adviceFor(context, person.id)), ...averageOf(results, repeats) });
  }

  return advisees;
}
