import { type Actor, STAFF } from '#core/actor';
import type { Context } from '#platform/server/context';
import { indexTeachers, type TeacherIndex } from '../domain';

/** Everyone who can be given a class. */
export async function teachersAt({ db }: Context, actor: Actor): Promise<TeacherIndex> {
  const staff = await db
    .selectFrom('people')
    .select(['id', 'name', 'externalId', 'email'])
    .where('siteId', '=', actor.site.id)
    .where('archivedOn', 'is', null)
    .where('id', 'in', db.selectFrom('roles').select('personId').where('role', 'in', STAFF))
    .execute();

  return indexTeachers(staff);
}
