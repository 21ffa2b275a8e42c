import type { ProblemTexts } from '#core/problem';
import type { webhookProblem } from '../../domain';

export default {
  'webhook-not-found': 'No existe ese webhook.',
  'webhooks-full': 'Un centro tiene como máximo {{limit}} webhooks.',
  'webhook-refused': 'El receptor respondió HTTP {{status}}.',
} satisfies ProblemTexts<typeof webhookProblem>;
