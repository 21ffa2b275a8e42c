import { z } from 'zod';
import { ADMINISTRATORS } from '#core/actor';
import type { Contracts } from '#core/contract';
import { STATUSES } from '#core/status';

const change = z.object({
  classId: z.string(),
  sessionId: z.string(),
  startsAt: z.string(),
  personId: z.string(),
  externalId: z.string().nullable(),
  status: z.enum(STATUSES).nullable().describe('As it is now. Null is unmarked.'),
});
export type StatusChange = z.infer<typeof change>;

const changes = z.object({
  changes: z.array(change),
  cursor: z.string().describe('For the next call.'),
  hasMore: z.boolean(),
  isRestarted: z.boolean().describe('The site was restored from a backup, so this begins again from the first mark.'),
});
export type StatusChanges = z.infer<typeof changes>;

export const publicApiContracts = {
  'GET /status-changes': {
    summary: 'List the statuses that may have changed since a cursor, or from the beginning',
    access: ADMINISTRATORS,
    query: z.object({
      cursor: z
        .string()
        .regex(/^([\w-]{1,64}\.\d{1,15})?$/, 'expected the cursor of an earlier answer')
        .optional(),
    }),
    response: changes,
  },
} satisfies Contracts;
