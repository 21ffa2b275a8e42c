import { type Actor, isAdministrator, ORGANISERS, ownerIdOf, requireRole } from '#core/actor';
import { Problem } from '#core/problem';
import { TIMETABLE_LIMIT } from '#features/sessions/domain';
import { settingsAt } from '#features/sites/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { download } from '#platform/server/outside';
import { type EventImport, eventProblem, type Feed, type FeedDetails } from '../domain';
import { importEvents } from './import-events';
import { organisersAt } from './read-events';

const MOST_FEEDS = 20;

export async function listFeeds({ db }: Context, actor: Actor): Promise<Feed[]> {
  requireRole(actor, ORGANISERS);

  const rows = await db
    .selectFrom('eventFeeds')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .orderBy('id')
    .execute();

  return rows
    .filter(({ ownerId }) => isAdministrator(actor) || ownerId === actor.id)
    .map((row) => ({ ...row, failure: row.failure ? JSON.parse(row.failure) : null }));
}

/** It is kept only if it can be read now. */
export async function addFeed(
  context: Context,
  actor: Actor,
  { url, ...presets }: FeedDetails,
  dryRun?: boolean,
): Promise<EventImport> {
  const others = await listFeeds(context, actor);
  const same = others.find((feed) => feed.url === url);
  if (!same && others.length >= MOST_FEEDS) throw eventProblem('too-many-feeds', { limit: MOST_FEEDS });

  const file = await download(url, TIMETABLE_LIMIT);
  if (dryRun) return importEvents(context, actor, file, { ...presets, dryRun });

  return transaction(context, async (context) => {
    const result = await importEvents(context, actor, file, presets);
    const { programmeId = null, kind = '', points = 0 } = presets;
    const columns = { programmeId, kind, points, readAt: context.now(), failure: null };

    await context.db
      .insertInto('eventFeeds')
      .values({ ...columns, url, id: same?.id ?? newId(), siteId: actor.site.id, ownerId: ownerIdOf(actor) })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
      .execute();

    return result;
  });
}

export async function removeFeed(context: Context, actor: Actor, id: string): Promise<void> {
  if (!(await listFeeds(context, actor)).some((feed) => feed.id === id)) throw eventProblem('feed-not-found');

  await context.db.deleteFrom('eventFeeds').where('id', '=', id).execute();
}

/** Each is read as its owner, while they are an organiser. One that fails keeps its events, and says why. */
export async function refreshFeeds(context: Context, operator: Actor, signal?: AbortSignal): Promise<void> {
  const { db, now } = context;
  const { site } = operator;
  const feeds = await db.selectFrom('eventFeeds').selectAll().where('siteId', '=', site.id).execute();
  if (feeds.length === 0 || (await settingsAt(context, site.id)).areasOff.includes('events')) return;

  const organisers = await organisersAt(context, site.id);

  for (const { id, url, ownerId, programmeId, kind, points } of feeds) {
    const feed = db.updateTable('eventFeeds').where('id', '=', id);
    const actor: Actor = ownerId ? { kind: 'person', id: ownerId, roles: ['organiser'], site } : operator;

    try {
      if (ownerId && !organisers.some((one) => one.id === ownerId)) throw eventProblem('organiser-not-found');

      await importEvents(context, actor, await download(url, TIMETABLE_LIMIT, signal), {
        programmeId: programmeId ?? undefined,
        kind,
        points,
      });
      await feed.set({ readAt: now(), failure: null }).execute();
    } catch (error) {
      if (signal?.aborted) return;
      if (!(error instanceof Problem)) throw error;

      await feed.set({ failure: JSON.stringify(error.reason) }).execute();
    }
  }
}
