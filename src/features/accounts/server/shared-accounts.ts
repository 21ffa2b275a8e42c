import type { Context } from '#platform/server/context';
import { accountsOf, startAfresh } from './accounts';
import { ownersOf } from './owners';

// An account may stand for people at several sites. What one site decides must change nothing at the others.

export async function isShared(context: Context, accountId: string): Promise<boolean> {
  return (await ownersOf(context, accountId)).length > 1;
}

/** Takes the person off their account, which goes too unless it serves another site. The caller gives them a new one. */
export async function detachPerson(context: Context, personId: string): Promise<void> {
  const { db } = context;
  const account = (await accountsOf(context, [personId])).get(personId);
  if (!account) return;

  await db.deleteFrom('accountPeople').where('personId', '=', personId).execute();
  await db.deleteFrom('pushSubscriptions').where('personId', '=', personId).execute();
  if ((await ownersOf(context, account.id)).length > 0) return;

  await startAfresh(context, account.id, null);
  await db.deleteFrom('accounts').where('id', '=', account.id).execute();
}

/** Shuts out whoever could sign in as this person by a password, without touching their other sites. */
export async function withdrawPassword(context: Context, personId: string): Promise<void> {
  const account = (await accountsOf(context, [personId])).get(personId);
  if (!account?.passwordHash) return;

  if (await isShared(context, account.id)) await detachPerson(context, personId);
  else await startAfresh(context, account.id, null);
}
