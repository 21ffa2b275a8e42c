import { type Actor, requireRole, STAFF } from '#core/actor';
import { selectClasses } from '#features/classes/server';
import type { ListedPerson } from '#features/people/domain';
import { peopleMatching } from '#features/people/server';
import type { Context } from '#platform/server/context';

const MATCHES = 30;

export function findStudents(context: Context, actor: Actor, search?: string): Promise<ListedPerson[]> {
  requireRole(actor, STAFF);
  const classes = selectClasses(context, actor, 'manage').clearSelect().select('classes.id');

  return peopleMatching(context, actor, search)
    .where('erasedAt', 'is', null)
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom('enrolments')
          .select('classId')
          .whereRef('personId', '=', 'people.id')
          .where('classId', 'in', classes),
      ),
    )
    .orderBy('sortKey')
    .limit(MATCHES)
    .execute();
}
