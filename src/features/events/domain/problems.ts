import { defineProblems } from '#core/problem';

export const eventProblem = defineProblems({
  'public-event-not-found': [404, 'There is no such event, or it is not yours.'],
  'sitting-backwards': [400, 'Each date must end after it starts.'],
  'sitting-attended': [409, 'People were admitted on {{day}}, so that date stays.'],
  'ages-backwards': [400, 'The highest age is below the lowest.'],
  'organiser-not-found': [404, 'This person is not an organiser here.'],
  'feed-not-found': [404, 'There is no such feed, or it is not yours.'],
  'too-many-feeds': [409, 'An organiser can follow up to {{limit}} feeds.'],
  'too-many-sittings': [400, 'It has more than {{limit}} dates.'],
  'event-untitled': [400, 'It has no title.'],
});
