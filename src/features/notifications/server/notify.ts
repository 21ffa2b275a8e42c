import { groupBy, unique } from '#core/collections';
import type { Language } from '#core/languages';
import { administratorsAt } from '#features/people/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { inBatches, insertAll, type Tables } from '#platform/server/database';
import { type Channel, TOPICS, type Topic } from '../domain';

export const DELIVERIES_TOPIC = 'deliveries';

interface Words {
  title: string;
  body: string;
}

export type Wording = Record<Language, Words>;

interface News {
  wording: Wording;
  /** A path in the app. */
  link?: string;
  /** The person that it names, or the thing that it tells of. */
  aboutId?: string;
}

type Letter = Omit<Tables['deliveries'], 'id' | 'createdAt' | 'tries' | 'dueAt' | 'failure'>;

async function enqueue({ db, now, live }: Context, letters: Letter[]): Promise<void> {
  const rows = letters.map((letter) => ({ ...letter, id: newId(), createdAt: now(), tries: 0, dueAt: now() }));

  await insertAll(db, 'deliveries', rows);
  if (rows.length > 0) live.announce(DELIVERIES_TOPIC);
}

/**
 * The one way to tell people something: in their inbox, and by e-mail and push as they chose, in their language. Called
 * inside a transaction, it is told only if that commits. People who cannot sign in get answers and no more.
 */
export function notify(context: Context, topic: Topic, personIds: readonly string[], news: News): Promise<void> {
  const { wording, link = null, aboutId = null } = news;

  async function notifyBatch(context: Context, ids: string[]): Promise<never[]> {
    const { db } = context;
    const people = await db
      .selectFrom('people')
      .innerJoin('sites', 'sites.id', 'siteId')
      .select(['people.id as personId', 'siteId', 'email', 'people.language', 'sites.language as siteLanguage'])
      .where('people.id', 'in', ids)
      .where('joinedAt', 'is not', null)
      .$if(topic !== 'reply', (query) => query.where('archivedOn', 'is', null).where('barred', 'is', null))
      .execute();
    if (people.length === 0) return [];

    const mutes = await db
      .selectFrom('mutedTopics')
      .selectAll()
      .where('personId', 'in', ids)
      .where('topic', '=', topic)
      .execute();
    const browsers = await db.selectFrom('pushSubscriptions').selectAll().where('personId', 'in', ids).execute();

    const muted = new Set(mutes.map(({ personId, channel }) => `${personId} ${channel}`));
    const browsersOf = groupBy(browsers, ({ personId }) => personId);
    const told = people.map(({ personId, siteId, email, language, siteLanguage }) => ({
      siteId,
      message: { personId, link, aboutId, ...wording[language ?? siteLanguage] },
      addresses: [
        ...(email ? [{ channel: 'mail' as Channel, address: email }] : []),
        ...(browsersOf.get(personId) ?? []).map(({ endpoint }) => ({ channel: 'push' as Channel, address: endpoint })),
      ].filter(({ channel }) => TOPICS[topic].always === channel || !muted.has(`${personId} ${channel}`)),
    }));

    await db
      .insertInto('notifications')
      .values(told.map(({ message }) => ({ ...message, id: newId(), topic, createdAt: context.now() })))
      .execute();
    await enqueue(
      context,
      told.flatMap(({ siteId, message, addresses }) => addresses.map((to) => ({ siteId, ...message, ...to }))),
    );

    return [];
  }

  return transaction(context, async (context) => {
    await inBatches(unique(personIds), (ids) => notifyBatch(context, ids));
  });
}

export async function notifyAdministrators(context: Context, siteId: string, news: News): Promise<void> {
  await notify(context, 'administration', await administratorsAt(context, siteId), news);
}

/** An e-mail and nothing else: for someone without an account, or for a link that must prove who reads that address. */
export function mailTo(
  context: Context,
  to: { siteId: string; email: string; language: Language; personId?: string },
  { wording, link, aboutId }: News,
): Promise<void> {
  const { siteId, email: address, language, personId = null } = to;

  return enqueue(context, [
    { siteId, personId, channel: 'mail', address, link: link ?? null, aboutId: aboutId ?? null, ...wording[language] },
  ]);
}

/** Keeps what is no longer true from going out. What was delivered stays. */
export async function withdrawUnsent({ db }: Context, aboutId: string): Promise<void> {
  await db.deleteFrom('deliveries').where('aboutId', '=', aboutId).execute();
}

export async function rewordUnsent({ db }: Context, aboutId: string, wording: Wording): Promise<void> {
  const unsent = await db
    .selectFrom('deliveries')
    .innerJoin('people', 'people.id', 'personId')
    .innerJoin('sites', 'sites.id', 'people.siteId')
    .select(['deliveries.id', 'people.language', 'sites.language as siteLanguage'])
    .where('aboutId', '=', aboutId)
    .execute();

  for (const { id, language, siteLanguage } of unsent)
    await db
      .updateTable('deliveries')
      .set(wording[language ?? siteLanguage])
      .where('id', '=', id)
      .execute();
}

/** Takes back all that was told about something, sent or not: to anyone, or to this person. */
export async function forgetNotifications({ db }: Context, aboutId: string, personId?: string): Promise<void> {
  for (const table of ['notifications', 'deliveries'] as const)
    await db
      .deleteFrom(table)
      .where((row) => row.and(personId ? { aboutId, personId } : { aboutId }))
      .execute();
}
