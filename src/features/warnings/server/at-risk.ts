import { type Actor, requireRole, STAFF } from '#core/actor';
import { groupBy } from '#core/collections';
import { selectClasses } from '#features/classes/server';
import { sortByName } from '#features/people/domain';
import { peopleByIds } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { AtRisk } from '../domain';

export async function listAtRisk(context: Context, actor: Actor): Promise<AtRisk[]> {
  requireRole(actor, STAFF);
  const { db } = context;

  const open = await selectClasses(context, actor, 'manage')
    .clearSelect()
    .innerJoin('warnings', 'warnings.classId', 'classes.id')
    .select(['warnings.id', 'personId', 'name as className', 'kind', 'figure', 'raisedAt'])
    .where('archivedAt', 'is', null)
    .where('endedAt', 'is', null)
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom('enrolments')
          .select('enrolments.id')
          .whereRef('enrolments.classId', '=', 'warnings.classId')
          .whereRef('enrolments.personId', '=', 'warnings.personId')
          .where('groupId', 'is', null)
          .where(({ eb, or }) => or([eb('lastDay', 'is', null), eb('lastDay', '>', todayAt(context, actor))])),
      ),
    )
    .orderBy('name')
    .orderBy('kind')
    .execute();
  const byPerson = groupBy(open, ({ personId }) => personId);
  const ids = [...byPerson.keys()];

  const notes = await inBatches(ids, (batch) =>
    db
      .selectFrom('followUps')
      .select(({ fn }) => ['personId', fn.max('createdAt').as('at')])
      .where('personId', 'in', batch)
      .groupBy('personId')
      .execute(),
  );
  const followedUp = new Map(notes.map(({ personId, at }) => [personId, at]));

  return sortByName((await peopleByIds(context, actor, ids)).filter(({ archived }) => !archived))
    .map((person) => ({
      ...person,
      warnings: byPerson.get(person.id) ?? [],
      followedUpAt: followedUp.get(person.id) ?? null,
    }))
    .sort((a, b) => b.warnings.length - a.warnings.length);
}
