import { defineProblems } from '#core/problem';

export const FEED_BYTES = 5 * 2 ** 20;

export const newsProblem = defineProblems({
  'feed-unreadable': [400, 'This is not an RSS or Atom feed, or it is cut short.'],
});
