import { type Actor, requirePerson } from '#core/actor';
import { groupBy } from '#core/collections';
import { guideProblem } from '#features/guide/domain';
import { changeGuide, followingOf, holdPicture, removeEntry, requireRoom, saveEntry } from '#features/guide/server';
import { inEachLanguage, notify } from '#features/notifications/server';
import { type Context, transaction } from '#platform/server/context';
import { bit, firstPage, inBatches, insertAll, type Tables } from '#platform/server/database';
import type { ChannelDetails, News, StoryDetails } from '../domain';

type ChannelRow = Tables['newsChannels'];

const MOST_CHANNELS = 100;

export function channelsAt({ db }: Context, actor: Actor): Promise<ChannelRow[]> {
  return db.selectFrom('newsChannels').selectAll().where('siteId', '=', actor.site.id).orderBy('name').execute();
}

export async function requireChannel(context: Context, actor: Actor, id: string): Promise<ChannelRow> {
  const row = (await channelsAt(context, actor)).find((one) => one.id === id);
  if (!row) throw guideProblem('entry-of-guide-not-found');

  return row;
}

export async function readNews(
  context: Context,
  actor: Actor,
  { channelId, offset = 0 }: { channelId?: string; offset?: number },
): Promise<News> {
  const { db } = context;
  const { rows, hasMore } = await firstPage(
    db
      .selectFrom('stories')
      .selectAll()
      .where((row) => row.and({ siteId: actor.site.id, isHidden: 0, channelId }))
      .orderBy('publishedAt', 'desc')
      .orderBy('id')
      .offset(offset),
  );
  const links = await inBatches(
    rows.map(({ id }) => id),
    (ids) => db.selectFrom('storyLinks').selectAll().where('storyId', 'in', ids).orderBy('place').execute(),
  );
  const linksOf = groupBy(links, ({ storyId }) => storyId);
  const follows = await db.selectFrom('newsFollows').select('channelId').where('personId', '=', actor.id).execute();

  return {
    channels: (await channelsAt(context, actor)).map((row) => ({
      ...row,
      ...followingOf(actor, row),
      showsMedia: row.showsMedia === 1,
      isFollowed: follows.some((one) => one.channelId === row.id),
    })),
    items: rows.map((row) => ({ ...row, links: linksOf.get(row.id) ?? [] })),
    hasMore,
  };
}

export async function tellFollowers(
  context: Context,
  { id, name }: ChannelRow,
  titles: readonly string[],
): Promise<void> {
  const followers = await context.db.selectFrom('newsFollows').select('personId').where('channelId', '=', id).execute();
  const wording = inEachLanguage(() => ({ title: name, body: titles.slice(0, 3).join('\n') }));

  if (titles.length > 0)
    await notify(
      context,
      'news',
      followers.map(({ personId }) => personId),
      { wording, link: '/news' },
    );
}

export async function writeStory(
  context: Context,
  actor: Actor,
  { links, ...row }: Partial<Tables['stories']> & Pick<StoryDetails, 'links'> & { id: string },
): Promise<void> {
  const { db } = context;

  await saveEntry(context, actor, 'stories', row);
  await db.deleteFrom('storyLinks').where('storyId', '=', row.id).execute();
  await insertAll(
    db,
    'storyLinks',
    links.map((link, place) => ({ ...link, storyId: row.id, place })),
  );
}

export function saveStory(context: Context, actor: Actor, id: string, details: StoryDetails): Promise<void> {
  return changeGuide(context, actor, 'news', async (context) => {
    const channel = await requireChannel(context, actor, details.channelId);
    const known = await context.db.selectFrom('stories').select('id').where('id', '=', id).executeTakeFirst();

    await writeStory(context, actor, { ...details, id, isHidden: 0 });
    await holdPicture(context, actor, id, details.pictureId);
    if (!known) await tellFollowers(context, channel, [details.name]);
  });
}

export function hideStory(context: Context, actor: Actor, id: string): Promise<void> {
  return changeGuide(context, actor, 'news', async (context) => {
    const hidden = await context.db
      .updateTable('stories')
      .set({ isHidden: 1, text: '' })
      .where((row) => row.and({ id, siteId: actor.site.id }))
      .returning('id')
      .execute();
    if (hidden.length === 0) throw guideProblem('entry-of-guide-not-found');

    await holdPicture(context, actor, id, null);
  });
}

export function saveChannel(context: Context, actor: Actor, id: string, details: ChannelDetails): Promise<void> {
  return changeGuide(context, actor, 'news', async (context) => {
    await saveEntry(context, actor, 'newsChannels', { ...details, id, showsMedia: bit(details.showsMedia) });
    await requireRoom(context, actor, 'newsChannels', MOST_CHANNELS);
  });
}

export function removeChannel(context: Context, actor: Actor, id: string): Promise<void> {
  return changeGuide(context, actor, 'news', async (context) => {
    const pictured = await context.db
      .selectFrom('stories')
      .select('id')
      .where('channelId', '=', id)
      .where('pictureId', 'is not', null)
      .execute();

    await removeEntry(context, actor, 'newsChannels', id);
    for (const story of pictured) await holdPicture(context, actor, story.id, null);
  });
}

export function followChannel(context: Context, actor: Actor, channelId: string, isFollowed: boolean): Promise<void> {
  requirePerson(actor);

  return transaction(context, async (context) => {
    const row = { channelId, personId: actor.id };

    await requireChannel(context, actor, channelId);
    await context.db
      .deleteFrom('newsFollows')
      .where((one) => one.and(row))
      .execute();
    if (isFollowed) await context.db.insertInto('newsFollows').values(row).execute();
  });
}
