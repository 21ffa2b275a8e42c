import type { Actor } from '#core/actor';
import { ADMINISTRATORS, requireRole } from '#core/actor';
import { logSize } from '#features/ledger/server';
import { KINDS_AFFECTING_ALL } from '#features/marks/domain';
import { siteVersion } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { StatusChange, StatusChanges } from '../domain';

export const ENTRIES_PER_PAGE = 1000;

/** What became of everyone whom the entries at these positions bear on. */
export async function changesBetween(
  { db }: Context,
  siteId: string,
  from: number,
  until: number,
): Promise<StatusChange[]> {
  const page = db
    .selectFrom('entries')
    .where('siteId', '=', siteId)
    .where('position', '>=', from)
    .where('position', '<', until)
    .where('classId', 'is not', null);
  const whole = page.select('sessionId').where('personId', 'is', null).where('kind', 'in', KINDS_AFFECTING_ALL);
  const touched = page
    .select(['sessionId', 'personId'])
    .where('kind', '!=', 'note')
    .union(db.selectFrom('entries').select(['sessionId', 'personId']).where('sessionId', 'in', whole));

  return db
    .selectFrom(touched.as('touched'))
    .innerJoin('sessions', 'sessions.id', 'touched.sessionId')
    .innerJoin('people', 'people.id', 'touched.personId')
    .leftJoin('statuses', (join) =>
      join.onRef('statuses.sessionId', '=', 'sessions.id').onRef('statuses.personId', '=', 'people.id'),
    )
    .select(['classId', 'sessions.id as sessionId', 'startsAt', 'people.id as personId', 'externalId', 'status'])
    .$narrowType<{ classId: string }>()
    .orderBy('startsAt')
    .orderBy('sessions.id')
    .orderBy('people.id')
    .execute();
}

/** A cursor is a position in the ledger, and names the history that it is a position in. */
export async function listChanges(context: Context, actor: Actor, cursor = ''): Promise<StatusChanges> {
  requireRole(actor, ADMINISTRATORS);
  const [{ epoch }, size] = [await siteVersion(context, actor), await logSize(context, actor.site.id)];
  const [known, position] = cursor.split('.');
  const from = known === epoch ? Math.min(Number(position), size) : 0;
  const until = Math.min(from + ENTRIES_PER_PAGE, size);

  return {
    changes: await changesBetween(context, actor.site.id, from, until),
    cursor: `${epoch}.${until}`,
    hasMore: until < size,
    isRestarted: cursor !== '' && known !== epoch,
  };
}
