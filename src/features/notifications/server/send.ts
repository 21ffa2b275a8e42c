import { chunks } from '#core/collections';
import { addMinutes, MINUTE } from '#core/time';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type Mailer, sendPush, Undeliverable } from '#platform/server/post';
import { DELIVERIES_TOPIC } from './notify';
import { takeDueReminders } from './reminders';

const AT_A_TIME = 5;
/** A whole school's come due in the same minute. */
const REMINDERS_AT_A_TIME = 50;
const CLAIM_MINUTES = 5;
/** After each failure. They add up to nearly two days. */
const RETRY_MINUTES = [1, 5, 15, 60, 240, 720, 1440];
/** A push message holds 4 kB at most. */
const PUSH_LETTERS = 300;

/** This server's ways out. */
export interface Post {
  /** Where links lead. It never comes from a request, whose sender could make a reset link lead to themselves. */
  address: string;
  mailer?: Mailer;
  /** Push services besides the well-known ones. */
  pushOrigins: readonly string[];
}

type Delivery = Tables['deliveries'];

async function sendMail({ db }: Context, { mailer, address }: Post, delivery: Delivery): Promise<void> {
  const { name } = await db
    .selectFrom('sites')
    .select('name')
    .where('id', '=', delivery.siteId)
    .executeTakeFirstOrThrow();
  const text = [delivery.body, delivery.link && address + delivery.link, `-- \n${name}`].filter(Boolean).join('\n\n');

  // Without a mail server it is dropped: the inbox has it.
  await mailer?.send({ senderName: name, to: delivery.address, subject: delivery.title, text });
}

async function pushTo(
  { db }: Context,
  post: Post,
  by: { personId: string } & ({ endpoint: string } | { loginHash: string }),
  message: object,
  keptSeconds?: number,
): Promise<void> {
  const subscription = await db
    .selectFrom('pushSubscriptions')
    .innerJoin('people', 'people.id', 'personId')
    .innerJoin('pushKeys', 'pushKeys.siteId', 'people.siteId')
    .select(['endpoint', 'p256dh', 'auth', 'publicKey', 'privateKey'])
    .where((row) => row.and(by))
    .executeTakeFirst();
  if (!subscription) return;

  const contact = post.mailer ? `mailto:${post.mailer.from}` : post.address.replace(/^http:/, 'https:');
  try {
    await sendPush(subscription, JSON.stringify(message), { ...subscription, contact }, keptSeconds);
  } catch (error) {
    if (!(error instanceof Undeliverable)) throw error;

    await db.deleteFrom('pushSubscriptions').where('endpoint', '=', subscription.endpoint).execute();
  }
}

function push(context: Context, post: Post, { personId, address, title, body, link }: Delivery): Promise<void> {
  const message = { title, body: [...body].slice(0, PUSH_LETTERS).join(''), link: link ?? '/inbox' };

  return pushTo(context, post, { personId: personId ?? '', endpoint: address }, message);
}

/** One that fails is not tried again, since it would come too late. */
export async function sendReminders(context: Context, post: Post, signal?: AbortSignal): Promise<void> {
  for (const batch of chunks(await takeDueReminders(context), REMINDERS_AT_A_TIME)) {
    if (signal?.aborted) return;

    await Promise.allSettled(
      batch.map(async ({ personId, loginHash, tag, title, body, until }) => {
        const seconds = Math.floor((Date.parse(until) - Date.parse(context.now())) / 1000);
        if (seconds > 0) await pushTo(context, post, { personId, loginHash }, { title, body, tag, link: '/' }, seconds);
      }),
    );
  }
}

async function deliver(context: Context, post: Post, delivery: Delivery): Promise<void> {
  const { db, now } = context;

  try {
    await (delivery.channel === 'mail' ? sendMail : push)(context, post, delivery);
  } catch (error) {
    const wait = error instanceof Undeliverable ? undefined : RETRY_MINUTES[delivery.tries];
    const failure = (error as Error).message.replace(/\p{Cc}/gu, ' ').slice(0, 300);

    await db
      .updateTable('deliveries')
      .set({ tries: delivery.tries + 1, failure, dueAt: wait ? addMinutes(now(), wait) : null })
      .where('id', '=', delivery.id)
      .execute();
    return;
  }

  await db.deleteFrom('deliveries').where('id', '=', delivery.id).execute();
}

/** Putting a delivery off claims it: no other server takes it meanwhile, and if this one dies it comes due again. */
async function claimDue({ db, now }: Context): Promise<Delivery[]> {
  // Newest first, so that a reset link doesn't wait behind an announcement to everyone.
  const due = db
    .selectFrom('deliveries')
    .select('id')
    .where('dueAt', '<=', now())
    .orderBy('dueAt', 'desc')
    .limit(AT_A_TIME);
  if ((await due.execute()).length === 0) return [];

  return db
    .updateTable('deliveries')
    .set({ dueAt: addMinutes(now(), CLAIM_MINUTES) })
    .where('id', 'in', due)
    .where('dueAt', '<=', now())
    .returningAll()
    .execute();
}

/** Each goes out at least once: a server that dies just after sending sends it again. */
export async function sendDue(context: Context, post: Post, signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    const claimed = await claimDue(context);
    if (claimed.length === 0) return;

    await Promise.all(claimed.map((delivery) => deliver(context, post, delivery)));
  }
}

/** Sends as soon as something is queued, and looks for retries once a minute. Returns the function that stops it. */
export function startSending(context: Context, post: Post, onError: (error: unknown) => void): () => Promise<void> {
  const stopping = new AbortController();
  let running = Promise.resolve();
  let isWaiting = false;

  function wake(): void {
    if (isWaiting) return;

    isWaiting = true;
    running = running
      .then(() => {
        isWaiting = false;
        return sendDue(context, post, stopping.signal);
      })
      .catch(onError);
  }

  const timer = setInterval(wake, MINUTE).unref();
  const stopListening = context.live.listen([DELIVERIES_TOPIC], wake);
  wake();

  return () => {
    clearInterval(timer);
    stopListening();
    stopping.abort();

    return running;
  };
}
