import { z } from 'zod';
import { ADMINISTRATORS, STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { created, done, idParams, paragraphs } from '#core/fields';
import { listedPerson } from '#features/people/domain';
import { WARNING_KINDS } from './signs';

const whole = (min: number, max: number): z.ZodNullable<z.ZodNumber> => z.number().int().min(min).max(max).nullable();

const warningRules = z.object({
  belowPercent: whole(1, 100).describe("A class's required percentage applies where it is higher."),
  runLength: whole(2, 50),
  fallPoints: whole(5, 100).describe('By which the last six sessions fall short of those before.'),
  sameDayNotices: z.boolean().describe('Guardians are told of an absence on the day.'),
});
export type WarningRules = z.infer<typeof warningRules>;

const atRisk = listedPerson.extend({
  warnings: z.array(
    z.object({
      id: z.string(),
      className: z.string(),
      kind: z.enum(WARNING_KINDS),
      figure: z.number(),
      raisedAt: z.string(),
    }),
  ),
  followedUpAt: z.string().nullable(),
});
export type AtRisk = z.infer<typeof atRisk>;

const followUp = z.object({
  id: z.string(),
  authorName: z.string(),
  text: z.string(),
  createdAt: z.string(),
  canRemove: z.boolean(),
});
export type FollowUp = z.infer<typeof followUp>;

const area = 'warnings';

export const warningContracts = {
  'GET /warning-rules': { area, summary: 'Read what raises a warning', access: STAFF, response: warningRules },
  'PUT /warning-rules': {
    area,
    summary: 'Set what raises a warning',
    access: ADMINISTRATORS,
    body: warningRules,
    response: done,
  },
  'GET /warnings': {
    area,
    summary: 'List the students at risk in your classes, those with most warnings first',
    access: STAFF,
    response: z.object({ students: z.array(atRisk) }),
  },
  'GET /people/:id/follow-ups': {
    area,
    summary: "List staff's follow-up notes on a student",
    access: STAFF,
    params: idParams,
    response: z.object({ followUps: z.array(followUp) }),
  },
  'POST /people/:id/follow-ups': {
    area,
    summary: 'Add a follow-up note',
    access: STAFF,
    params: idParams,
    body: z.object({ text: paragraphs(2000).min(1, 'it is empty') }),
    response: created,
  },
  'DELETE /follow-ups/:id': {
    area,
    summary: 'Remove a note of your own, or as a supervisor any',
    access: STAFF,
    params: idParams,
    response: done,
  },
} satisfies Contracts;
