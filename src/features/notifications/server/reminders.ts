import { type Actor, requirePerson } from '#core/actor';
import { type Context, hashSecret, transaction } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import type { PushReminder } from '../domain';

/** The device knows its owner's choices and own classes, so it works them out. The server only keeps the alarm. */
export function saveReminders(
  context: Context,
  actor: Actor,
  reminders: readonly PushReminder[],
  loginSecret = '',
): Promise<void> {
  requirePerson(actor);
  const loginHash = hashSecret(loginSecret);

  return transaction(context, async ({ db }) => {
    const subscription = await db
      .selectFrom('pushSubscriptions')
      .select('personId')
      .where('loginHash', '=', loginHash)
      .executeTakeFirst();

    await db.deleteFrom('pushReminders').where('loginHash', '=', loginHash).execute();
    if (subscription && reminders.length > 0)
      await db
        .insertInto('pushReminders')
        .values(reminders.map((one) => ({ ...one, loginHash, personId: actor.id })))
        .execute();
  });
}

/** Deleting claims them, so each goes out once at most. */
export async function takeDueReminders({ db, now }: Context): Promise<Tables['pushReminders'][]> {
  if (!(await db.selectFrom('pushReminders').select('tag').where('at', '<=', now()).limit(1).executeTakeFirst()))
    return [];

  return db.deleteFrom('pushReminders').where('at', '<=', now()).returningAll().execute();
}
