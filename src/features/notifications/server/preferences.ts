import { type Actor, requirePerson } from '#core/actor';
import { personAtSite } from '#features/people/server';
import { type Context, hashSecret, transaction } from '#platform/server/context';
import { insertMissing } from '#platform/server/database';
import { isPushService, newPushKeys } from '#platform/server/post';
import { notificationProblem, type Preferences, type Subscription } from '../domain';
import type { Post } from './send';

async function pushKeyOf({ db }: Context, siteId: string): Promise<string> {
  const stored = db.selectFrom('pushKeys').select('publicKey').where('siteId', '=', siteId);

  if (!(await stored.executeTakeFirst())) {
    await insertMissing(db, 'pushKeys', [{ siteId, ...(await newPushKeys()) }]);
  }

  return (await stored.executeTakeFirstOrThrow()).publicKey;
}

export async function readPreferences(
  context: Context,
  actor: Actor,
  post: Post,
  loginSecret = '',
): Promise<Preferences> {
  const { db } = context;
  const { email } = await personAtSite(context, actor, actor.id);
  const subscribed = db
    .selectFrom('pushSubscriptions')
    .select('personId')
    .where('loginHash', '=', hashSecret(loginSecret));

  return {
    muted: await db.selectFrom('mutedTopics').select(['topic', 'channel']).where('personId', '=', actor.id).execute(),
    mailTo: post.mailer ? email : null,
    pushKey: await pushKeyOf(context, actor.site.id),
    hasPush: (await subscribed.executeTakeFirst()) !== undefined,
  };
}

export function savePreferences(context: Context, actor: Actor, muted: Preferences['muted']): Promise<void> {
  requirePerson(actor);

  return transaction(context, async ({ db }) => {
    await db.deleteFrom('mutedTopics').where('personId', '=', actor.id).execute();
    await insertMissing(
      db,
      'mutedTopics',
      muted.map((one) => ({ ...one, personId: actor.id })),
    );
  });
}

export async function unsubscribe({ db }: Context, loginSecret = ''): Promise<void> {
  await db.deleteFrom('pushSubscriptions').where('loginHash', '=', hashSecret(loginSecret)).execute();
}

export function subscribe(
  context: Context,
  actor: Actor,
  post: Post,
  subscription: Subscription,
  loginSecret = '',
): Promise<void> {
  const { endpoint } = subscription;

  requirePerson(actor);
  if (!isPushService(endpoint, post.pushOrigins))
    throw notificationProblem('push-service-unknown', { host: new URL(endpoint).host });

  return transaction(context, async (context) => {
    await pushKeyOf(context, actor.site.id);
    await unsubscribe(context, loginSecret);

    // A browser keeps its endpoint when someone else signs in on it.
    await context.db.deleteFrom('pushSubscriptions').where('endpoint', '=', endpoint).execute();
    await context.db
      .insertInto('pushSubscriptions')
      .values({ ...subscription, loginHash: hashSecret(loginSecret), personId: actor.id })
      .execute();
  });
}
