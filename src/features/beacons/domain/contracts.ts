import { z } from 'zod';
import { STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { created, done, idParams, instant, requiredLine } from '#core/fields';
import { RSSI_RANGE } from './limits';

const IDENTITY = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}(:(0|[1-9]\d{0,4})){2}|[\da-f]{20}:[\da-f]{12})$/;

const ephemeral = z.object({
  key: z
    .string()
    .regex(/^[\da-f]{32}$/)
    .describe('The identity key of an Eddystone-EID beacon.'),
  exponent: z.number().int().min(0).max(15),
  startedAt: instant.describe("When the beacon's counter was at zero."),
  pairedAt: instant.describe('When that was measured.'),
});
export type Ephemeral = z.infer<typeof ephemeral>;

const minimumRssi = z
  .number()
  .int()
  .min(RSSI_RANGE.least)
  .max(RSSI_RANGE.most)
  .describe('A weaker signal is outside the room.');

const pairing = z.object({
  name: requiredLine(80),
  room: requiredLine(120)
    .nullable()
    .describe('With one, it serves every class that meets there. Without, this class anywhere.'),
  identity: z.string().regex(IDENTITY, 'expected UUID:major:minor or namespace:instance').nullable(),
  ephemeral: ephemeral.nullable(),
  minimumRssi,
});
export type Pairing = z.infer<typeof pairing>;

export const beacon = pairing.extend({ id: z.string() });
export type Beacon = z.infer<typeof beacon>;

const classBeacons = z.object({
  beacons: z.array(beacon.extend({ canEdit: z.boolean() })),
  rooms: z.array(z.string()).describe('Where the class meets.'),
});
export type ClassBeacons = z.infer<typeof classBeacons>;

const common = { area: 'check-in', access: STAFF, params: idParams } as const;

export const beaconContracts = {
  'GET /classes/:id/beacons': {
    ...common,
    summary: 'List the beacons of a class and of its rooms',
    response: classBeacons,
  },
  'POST /classes/:id/beacons': {
    ...common,
    summary: 'Pair a beacon with a class, or with a room that it meets in',
    body: pairing.refine(
      (one) => (one.identity === null) !== (one.ephemeral === null),
      'give either an identity or a key',
    ),
    response: created,
  },
  'PUT /beacons/:id': {
    ...common,
    summary: "Set a beacon's weakest signal inside the room",
    body: z.object({ minimumRssi }),
    response: done,
  },
  'DELETE /beacons/:id': { ...common, summary: 'Unpair a beacon', response: done },
} satisfies Contracts;
