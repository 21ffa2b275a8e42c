import { z } from 'zod';
import { STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, idParams } from '#core/fields';
import { CHECK_IN_METHODS } from './defaults';

const whole = (min: number, max: number): z.ZodNumber => z.number().int().min(min).max(max);

export const position = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
  accuracy: z.number().min(0).describe('In metres.'),
});
export type Position = z.infer<typeof position>;

const rounds = z
  .object({
    count: whole(1, 12),
    everyMinutes: whole(1, 240),
    openMinutes: whole(1, 240),
    presentFrom: whole(1, 12).describe('The rounds that it takes to be present.'),
    lateFrom: whole(1, 12).nullable().describe('With fewer, the rounds that it takes to be late rather than absent.'),
  })
  .refine(({ openMinutes, everyMinutes }) => openMinutes <= everyMinutes, 'a round must close before the next opens')
  .refine(({ presentFrom, count }) => presentFrom <= count, 'it asks for more rounds than there are');
export type Rounds = z.infer<typeof rounds>;

/** What decides a check-in. It is copied into the ledger when one begins, so a later policy restates nothing. */
export const terms = z.object({
  methods: z.array(z.enum(CHECK_IN_METHODS)).max(CHECK_IN_METHODS.length),
  lateAfterMinutes: whole(0, 1440).nullable(),
  veryLateAfterMinutes: whole(0, 1440).nullable(),
  requireDevice: z.boolean().describe("Refuse a check-in that isn't signed by the student's enrolled device."),
  radiusMetres: whole(5, 5000).nullable().describe('How near a code must be used. Null asks for no position.'),
  passClockSeconds: whole(10, 3600),
  passFreshSeconds: whole(5, 3600),
  passMetres: whole(5, 5000),
  photoDays: whole(1, 365),
  radioMinimumRssi: whole(-110, -30).describe("The weakest signal of the teacher's phone that is taken, in dBm."),
  beaconPresentPercent: whole(1, 100).describe('The share of the session in the room that is attended.'),
  beaconNearlyPercent: whole(1, 100).describe('The share that is nearly attended, which counts as late.'),
  rounds: rounds.nullable(),
});
export type Terms = z.infer<typeof terms>;

export const policy = terms.extend({
  room: position.nullable().describe("The centre of the radius. Null takes the teacher's position at the start."),
  rounds,
});
export type Policy = z.infer<typeof policy>;

export const methodContracts = {
  'GET /classes/:id/check-in': {
    area: 'check-in',
    summary: "Read how a class checks in; no methods means by the teacher's roll",
    access: STAFF,
    params: idParams,
    response: policy,
  },
  'PUT /classes/:id/check-in': {
    area: 'check-in',
    summary: 'Set how a class checks in from now on',
    access: STAFF,
    params: idParams,
    body: policy,
    response: done,
  },
} satisfies Contracts;
