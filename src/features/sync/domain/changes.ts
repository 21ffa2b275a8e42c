import { z } from 'zod';
import { day, instant, line, requiredLine } from '#core/fields';
import { cardKey } from '#features/cards/domain';
import { uuid } from '#features/marks/domain';
import { seating } from '#features/seating/domain';
import { SESSION_TYPES } from '#features/sessions/domain';

const common = z.object({
  id: uuid.describe('Made by the sender, and the id of a new group or session. Sending it again changes nothing.'),
  classId: uuid,
  staffId: uuid.optional().describe('Who was signed in at the kiosk that sends it.'),
});

/** What a teacher may do to a class with no network, other than take its roll. */
export const change = z.discriminatedUnion('kind', [
  common.extend({ kind: z.literal('group'), name: requiredLine(80) }),
  common.extend({
    kind: z.literal('move'),
    personIds: z.array(uuid).min(1).max(5000),
    groupId: uuid.nullable(),
    day: day.describe("When it was made. A person's first group counts from the start."),
  }),
  common.extend({
    kind: z.literal('session'),
    groupId: uuid.nullable(),
    startsAt: instant,
    endsAt: instant,
    type: z.enum(SESSION_TYPES).nullable(),
    room: line(120),
  }),
  common.extend({ kind: z.literal('seating'), ...seating.shape }),
  common.extend({ kind: z.literal('card'), personId: uuid, key: cardKey }),
  common.extend({
    kind: z.literal('refused-card').describe('For the audit log.'),
    refusal: z.enum(['card-unknown', 'card-blocked', 'card-not-in-class']),
    key: cardKey.optional(),
    at: instant,
  }),
]);
export type Change = z.infer<typeof change>;
