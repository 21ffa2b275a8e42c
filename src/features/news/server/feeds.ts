import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { byId } from '#core/collections';
import { derivedId, sha256Hex } from '#core/hash';
import { earliest } from '#core/time';
import { changeGuide, keepInStep } from '#features/guide/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { download } from '#platform/server/outside';
import { type ChannelDetails, FEED_BYTES } from '../domain';
import { channelsAt, requireChannel, saveChannel, tellFollowers, writeStory } from './news';
import type { FeedItem } from './read-feed';

/** Of the items that a channel's feed has given and no longer lists. */
const KEPT = 300;

/** Its parsers are slow to load, and most runs need none. */
async function readFeed(file: Uint8Array, address?: string): Promise<{ title: string; items: FeedItem[] }> {
  return (await import('./read-feed')).readFeed(file, address);
}

function takeItems(context: Context, actor: Actor, channelId: string, items: readonly FeedItem[]): Promise<void> {
  const listed = byId(
    items.map(({ key, ...item }) => ({
      ...item,
      id: derivedId(channelId, key),
      sourceHash: sha256Hex(JSON.stringify(item)),
    })),
  );

  return transaction(context, async (context) => {
    const { db, now } = context;
    const channel = await requireChannel(context, actor, channelId);
    const known = byId(
      await db
        .selectFrom('stories')
        .select(['id', 'sourceHash', 'isHidden', 'publishedAt'])
        .where('channelId', '=', channelId)
        .where('sourceHash', 'is not', null)
        .orderBy('publishedAt', 'desc')
        .execute(),
    );
    const changed = [...listed.values()].filter(
      ({ id, sourceHash }) => known.get(id)?.sourceHash !== sourceHash && !known.get(id)?.isHidden,
    );
    if (changed.length === 0) return;

    await changeGuide(context, actor, 'news', async (context) => {
      // A date in the future would keep an item on top.
      for (const item of changed)
        await writeStory(context, actor, {
          ...item,
          channelId,
          isHidden: 0,
          publishedAt: known.get(item.id)?.publishedAt ?? earliest(item.publishedAt ?? now(), now()),
        });

      await inBatches([...known.keys()].filter((id) => !listed.has(id)).slice(KEPT), (ids) =>
        db.deleteFrom('stories').where('id', 'in', ids).execute(),
      );
      await tellFollowers(
        context,
        channel,
        changed.filter(({ id }) => !known.has(id)).map(({ name }) => name),
      );
    });
  });
}

/** Into the channel of that name, or else of the feed's own, which it makes if need be. */
export async function importNews(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: { channel?: string; dryRun?: boolean },
): Promise<{ items: { title: string }[] }> {
  const { title, items } = await readFeed(file);
  const name = options.channel || title || actor.site.name;

  async function write(context: Context): Promise<void> {
    const known = (await channelsAt(context, actor)).find((channel) => channel.name === name);
    const id = known?.id ?? newId();

    if (!known) await saveChannel(context, actor, id, { name, url: '', showsMedia: false });
    await takeItems(context, actor, id, items);
  }

  await changeGuide(context, actor, 'news', write, options.dryRun);

  return { items: items.map(({ name }) => ({ title: name })) };
}

export async function saveFollowedChannel(
  context: Context,
  actor: Actor,
  id: string,
  details: ChannelDetails,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  const { url } = details;
  const isNew = url !== '' && !(await channelsAt(context, actor)).some((one) => one.id === id && one.url === url);
  const feed = isNew && (await readFeed(await download(url, FEED_BYTES), url));

  await transaction(context, async (context) => {
    await saveChannel(context, actor, id, details);
    if (!feed) return;

    await takeItems(context, actor, id, feed.items);
    await context.db
      .updateTable('newsChannels')
      .set({ readAt: context.now(), failure: null })
      .where('id', '=', id)
      .execute();
  });
}

export async function refreshNews(context: Context, actor: Actor, signal?: AbortSignal): Promise<void> {
  const rows = await channelsAt(context, actor);

  await keepInStep(
    context,
    actor,
    {
      ...{ rows, bytes: FEED_BYTES, link: '/news' },
      take: async (id, file) => takeItems(context, actor, id, (await readFeed(file, byId(rows).get(id)?.url)).items),
      note: (id, state) => context.db.updateTable('newsChannels').set(state).where('id', '=', id).execute(),
    },
    signal,
  );
}
