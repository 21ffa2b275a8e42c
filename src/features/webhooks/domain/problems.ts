import { defineProblems } from '#core/problem';

export const webhookProblem = defineProblems({
  'webhook-not-found': [404, 'There is no such webhook.'],
  'webhooks-full': [409, 'A site has {{limit}} webhooks at most.'],
  'webhook-refused': [424, 'The receiver answered HTTP {{status}}.'],
});
