import { z } from 'zod';
import { ADMINISTRATORS, ROLES, STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, idParams, instant, reason } from '#core/fields';
import { STATUSES } from '#core/status';
import { statement, uuid } from './entries';
import { MAX_BATCH } from './limits';

export const apiMark = z.object({ id: uuid, sessionId: uuid, personId: uuid, status: z.enum(STATUSES), at: instant });

const identified = z.looseObject({ id: z.string().max(100) });
export type Identified = z.infer<typeof identified>;

/** Only the id must be readable for the request to go ahead: one bad item is refused alone and holds up no other. */
export function batchOf(item: z.ZodType): z.ZodArray<typeof identified> {
  const { $schema: _, ...itemSchema } = z.toJSONSchema(item, { io: 'input' });

  return z.array(identified).max(MAX_BATCH).meta({ items: itemSchema });
}

export const verdict = reason
  .partial()
  .extend({ id: z.string(), outcome: z.enum(['recorded', 'duplicate', 'refused']) });
export type Verdict = z.infer<typeof verdict>;

export const verdicts = z.object({ results: z.array(verdict).describe('One for each item, in the same order.') });

export const rollRules = z.object({
  editMinutes: z
    .number()
    .int()
    .min(0)
    .max(366 * 24 * 60)
    .nullable()
    .describe('How long after its end a teacher may change a session. Null for ever.'),
  acceptsDelayed: z.boolean().describe('A mark that was made in that time counts even if it arrives after it.'),
  offersLate: z.boolean().describe('The roll offers the statuses late and very late.'),
});
export type RollRules = z.infer<typeof rollRules>;

export const markContracts = {
  'GET /roll-rules': { summary: "Read the site's rules for rolls", access: STAFF, response: rollRules },
  'PUT /roll-rules': {
    summary: "Set the site's rules for rolls",
    access: ADMINISTRATORS,
    body: rollRules,
    response: done,
  },
  'POST /marks': {
    summary: 'Give people a status in sessions',
    access: STAFF,
    scope: 'marks',
    body: z.object({ marks: batchOf(apiMark) }),
    response: verdicts,
  },
  'POST /entries': {
    summary: "Send a device's queued entries. A student may send only their own check-ins",
    access: ROLES,
    body: z.object({ entries: batchOf(statement) }),
    response: verdicts,
  },
  'GET /entries/:id/photo': {
    summary: 'Download the photo of a check-in',
    access: STAFF,
    params: idParams,
    response: ['image/jpeg'],
  },
} satisfies Contracts;
