import { z } from 'zod';
import { ROLES, STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, idParams, line } from '#core/fields';

const uuid = z.guid().toLowerCase();
const base64 = z.string().regex(/^[\w-]{1,200}$/);

const newKey = z.object({ keyId: uuid, publicKey: base64.describe('P-256, as base64url of its SPKI.') });

export const enrolment = newKey.extend({
  proof: base64.describe("The key's signature of its own public key."),
  browserId: uuid.describe('The same for everyone who signs in on this browser.'),
  name: line(80),
  replace: z.boolean().optional().describe("Revoke the student's other device."),
});
export type Enrolment = z.infer<typeof enrolment>;

export const rotation = newKey.extend({
  previousKeyId: uuid,
  endorsement: base64.describe("The previous key's signature of the new public key."),
});
export type Rotation = z.infer<typeof rotation>;

const resumption = z.object({ deviceId: uuid, keyId: uuid.optional().describe('The key that it signs with now.') });
export type Resumption = z.infer<typeof resumption>;

const enrolmentState = z.object({
  enrolled: z.boolean(),
  lacks: z.enum(['device', 'key']).optional().describe('What the server knows nothing of, as after a restore.'),
});
export type EnrolmentState = z.infer<typeof enrolmentState>;

const device = z.object({
  id: z.string().describe('The id of its first key.'),
  name: z.string(),
  enrolledAt: z.string(),
  revokedAt: z.string().nullable(),
});
export type EnrolledDevice = z.infer<typeof device>;

export const memberKey = z.object({
  id: z.string(),
  personId: z.string(),
  publicKey: z.string(),
  revokedAt: z.string().nullable(),
});
export type MemberKey = z.infer<typeof memberKey>;

const deviceWatch = z.object({
  changes: z.array(z.object({ personId: z.string(), name: z.string(), count: z.number(), lastAt: z.string() })),
  shared: z.array(
    z.object({
      device: z.string(),
      names: z.array(z.string()),
      others: z.number().describe('People outside the class.'),
    }),
  ),
});
export type DeviceWatch = z.infer<typeof deviceWatch>;

export const deviceContracts = {
  'POST /devices': {
    summary: 'Enrol this device. A student has one at a time',
    access: ROLES,
    body: enrolment,
    response: done,
  },
  'POST /devices/resume': {
    summary: 'Ask, as the app starts, whether this device is still enrolled',
    access: ROLES,
    body: resumption,
    response: enrolmentState,
  },
  'POST /devices/keys': { summary: "Rotate this device's key", access: ROLES, body: rotation, response: done },
  'GET /people/:id/devices': {
    summary: "List a person's devices",
    access: ROLES,
    params: idParams,
    response: z.object({ devices: z.array(device) }),
  },
  'DELETE /devices/:id': {
    summary: 'Revoke a device and end its login. What it signed before still counts',
    access: ROLES,
    params: idParams,
    response: done,
  },
  'GET /classes/:id/devices': {
    summary: 'List who in a class changed phones lately, and phones that several people used',
    access: STAFF,
    params: idParams,
    response: deviceWatch,
  },
} satisfies Contracts;
