import { type Actor, hasRole, type Role } from '#core/actor';
import type { Context } from '#platform/server/context';
import { firstPage } from '#platform/server/database';
import type { Bulletin, Notification } from '../domain';

const PER_PAGE = 50;

export async function readBulletin({ db, now }: Context, actor: Actor): Promise<Bulletin> {
  const { unread } = await db
    .selectFrom('notifications')
    .select(({ fn }) => fn.countAll().as('unread'))
    .where('personId', '=', actor.id)
    .where('readAt', 'is', null)
    .executeTakeFirstOrThrow();

  const coming = await db
    .selectFrom('announcements')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .where('endsAt', '>', now())
    .orderBy('startsAt')
    .execute();

  return {
    unread: Number(unread),
    maintenance: coming.filter(({ roles }) => hasRole(actor, roles.split(' ') as Role[])),
  };
}

export async function listNotifications(
  { db }: Context,
  actor: Actor,
  before?: string,
): Promise<{ notifications: Notification[]; hasMore: boolean }> {
  const own = db.selectFrom('notifications').selectAll().where('personId', '=', actor.id);
  const { rows, hasMore } = await firstPage(
    (before ? own.where('id', '<', before) : own).orderBy('id', 'desc'),
    PER_PAGE,
  );

  return { notifications: rows, hasMore };
}

export async function markRead({ db, now }: Context, actor: Actor, ids: string[]): Promise<void> {
  await db
    .updateTable('notifications')
    .set({ readAt: now() })
    .where('personId', '=', actor.id)
    .where('id', 'in', ids)
    .where('readAt', 'is', null)
    .execute();
}
