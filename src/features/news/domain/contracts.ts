import { z } from 'zod';
import { ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { id, instant, line, offsetQuery, paragraphs, requiredLine } from '#core/fields';
import { editing, following, reading, sourceAddress, webAddress } from '#features/guide/domain';

const channelDetails = z.object({
  name: requiredLine(120),
  url: sourceAddress.describe('An RSS or Atom feed, or empty.'),
  showsMedia: z
    .boolean()
    .describe("Readers' browsers load pictures and video from where its items say. Otherwise those are links."),
});
export type ChannelDetails = z.infer<typeof channelDetails>;

const channel = channelDetails.extend({ ...following.shape, id: z.string(), isFollowed: z.boolean() });
export type Channel = z.infer<typeof channel>;

const link = z.object({ kind: z.enum(['page', 'picture', 'video']), url: webAddress.min(1), label: line(200) });
export type NewsLink = z.infer<typeof link>;

const storyDetails = z.object({
  channelId: id,
  name: requiredLine(300),
  text: paragraphs(20_000),
  publishedAt: instant,
  pictureId: id.nullable(),
  links: z.array(link).max(20),
});
export type StoryDetails = z.infer<typeof storyDetails>;

const story = storyDetails.extend({ id: z.string() });
export type Story = z.infer<typeof story>;

const news = z.object({ channels: z.array(channel), items: z.array(story), hasMore: z.boolean() });
export type News = z.infer<typeof news>;

export const newsContracts = {
  'GET /news': {
    ...reading,
    summary: 'Read the channels and their news, the latest first',
    query: offsetQuery.extend({ channelId: id.optional() }),
    response: news,
  },
  'PUT /news/:id': { ...editing, summary: 'Write or edit an item of news', body: storyDetails },
  'DELETE /news/:id': { ...editing, summary: 'Take an item down. Its feed does not bring it back' },
  'PUT /news-channels/:id': {
    ...editing,
    summary: 'Add or edit a channel. A new address is read at once, and refused if that fails',
    body: channelDetails,
  },
  'DELETE /news-channels/:id': { ...editing, summary: 'Remove a channel with its news' },
  'PUT /news-channels/:id/following': {
    ...editing,
    access: ROLES,
    summary: 'Be notified of its news, or stop',
    body: z.object({ isFollowed: z.boolean() }),
  },
} satisfies Contracts;
