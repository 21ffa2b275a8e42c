import { z } from 'zod';
import { ADMINISTRATORS, ROLES, STAFF } from '#core/actor';
import { AREAS } from '#core/areas';
import type { Contracts } from '#core/contract';
import { done, id, idParams, instant, line, password, requiredLine } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { PICTURE_TYPES } from '#core/picture';
import { cardKey, heldCard } from '#features/cards/domain';
import { enrolment, rotation } from '#features/devices/domain';
import { batchOf, statement, verdicts } from '#features/marks/domain';
import { listedPerson } from '#features/people/domain';
import { session } from '#features/sessions/domain';
import { schoolDays } from '#features/supervision/domain';
import { blockList, carriedClass, change, sessionCopy } from '#features/sync/domain';
import { MOST_EVENTS, MOST_ROTATIONS } from './limits';

const digits = z.string().max(100);
const count = z
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1);

const pinHash = z.object({ salt: z.string(), hash: z.string() });
export type PinHash = z.infer<typeof pinHash>;

const settings = z.object({
  name: requiredLine(80),
  room: line(120).describe('With one, it holds only the classes that meet there.'),
  idleMinutes: z.number().int().min(1).max(60).describe('Staff are signed out after this long.'),
  quietSeconds: z.number().int().min(1).max(600).describe('Marks are sent this long after the last.'),
  usesCamera: z.boolean().describe('To read printed cards.'),
});
export type KioskSettings = z.infer<typeof settings>;

const kioskEnrolment = settings.extend({
  ...enrolment.pick({ keyId: true, publicKey: true, proof: true }).shape,
  exitPin: digits,
  replacesId: id.optional().describe('What this device was enrolled as before, which is revoked.'),
  password: password.optional(),
});
export type KioskEnrolment = z.infer<typeof kioskEnrolment>;

const kioskChanges = settings.extend({ exitPin: digits.optional(), password: password.optional() });
export type KioskChanges = z.infer<typeof kioskChanges>;

const kiosk = settings.extend({
  id: z.string(),
  enrolledAt: z.string(),
  revokedAt: z.string().nullable(),
  lastSyncAt: z.string().nullable(),
  version: z.string().nullable(),
  clockOffsetMs: z.number().nullable().describe('What its clock is behind the server’s.'),
  backlog: z.number().nullable().describe('What it held unsent or refused at its last sync.'),
});
export type Kiosk = z.infer<typeof kiosk>;

const event = z.object({
  serial: count.min(1),
  at: instant,
  kind: z.enum(['sign-in', 'settings', 'card']),
  personId: z.guid().optional(),
  key: cardKey.optional(),
  refusal: z.enum(['pin-wrong', 'kiosk-pin-locked', 'card-unknown', 'card-blocked']).optional(),
});
export type KioskEvent = z.infer<typeof event>;

const report = z.object({
  version: line(40),
  clock: z.number().min(-1e15).max(1e15).describe('Its own, uncorrected, in milliseconds since 1970.'),
  backlog: count,
  events: z.array(event).max(MOST_EVENTS),
  blockListVersion: z.string().max(100).optional(),
});
export type KioskReport = z.infer<typeof report>;

const staffMember = listedPerson.extend({ roles: z.array(z.enum(ROLES)), pin: pinHash.nullable() });
export type StaffMember = z.infer<typeof staffMember>;

const stamp = z.object({ epoch: z.string(), revision: z.number(), now: z.string() });

const status = stamp.extend({
  keyId: z.string().describe('The newest of its keys that the server knows.'),
  site: z.object({
    id: z.string(),
    name: z.string(),
    zone: z.string(),
    language: z.enum(LANGUAGES),
    areasOff: z.array(z.enum(AREAS)),
  }),
  settings,
  exitPin: pinHash,
  staff: z.array(staffMember),
  staffCards: z.array(heldCard),
  blockList: blockList.optional().describe('Left out when the kiosk has this version.'),
});
export type KioskStatus = z.infer<typeof status>;

const siteData = stamp.extend({ classes: z.array(carriedClass), sessions: z.array(session), timetable: schoolDays });
export type SiteData = z.infer<typeof siteData>;

const receipt = verdicts.extend({ now: z.string() });

export const kioskContracts = {
  'GET /kiosks': {
    summary: 'List the shared tablets',
    access: ADMINISTRATORS,
    response: z.object({ kiosks: z.array(kiosk) }),
  },
  'POST /kiosks': {
    area: 'cards',
    summary: 'Enrol this device as a shared tablet',
    access: ADMINISTRATORS,
    body: kioskEnrolment,
    response: z.object({ id: z.string(), secret: z.string().describe('Its bearer token.'), status }),
  },
  'PUT /kiosks/:id': {
    summary: "Change a tablet's settings or exit PIN",
    access: ADMINISTRATORS,
    params: idParams,
    body: kioskChanges,
    response: done,
  },
  'DELETE /kiosks/:id': {
    summary: 'Revoke a tablet. What it sent before still counts',
    access: ADMINISTRATORS,
    params: idParams,
    response: done,
  },

  'GET /people/:id/kiosk-pin': {
    area: 'cards',
    summary: 'Say whether someone has a PIN for tablets',
    access: STAFF,
    params: idParams,
    response: z.object({ isSet: z.boolean() }),
  },
  'PUT /people/:id/kiosk-pin': {
    area: 'cards',
    summary: "Set one's own PIN for tablets. An administrator may set anyone's",
    access: STAFF,
    params: idParams,
    body: z.object({ pin: digits, password: password.optional() }),
    response: done,
  },
  'DELETE /people/:id/kiosk-pin': {
    area: 'cards',
    summary: 'Remove a PIN for tablets',
    access: STAFF,
    params: idParams,
    response: done,
  },

  'POST /kiosk/status': {
    summary: 'Report as a tablet, and learn its settings, the staff and the block list',
    access: 'kiosk',
    body: report,
    response: status,
  },
  'POST /kiosk/keys': {
    summary: "Rotate the tablet's key, once or several times in order",
    access: 'kiosk',
    body: z.object({ rotations: z.array(rotation).max(MOST_ROTATIONS) }),
    response: done,
  },
  'GET /kiosk/data': {
    summary: 'Fetch the classes, cards, timetable and sessions of the coming weeks',
    access: 'kiosk',
    response: siteData,
  },
  'GET /kiosk/sessions/:id': {
    summary: 'Read what others have recorded in a session',
    access: 'kiosk',
    params: idParams,
    response: sessionCopy,
  },
  'GET /kiosk/people/:id/photo': {
    summary: "Download a person's photo",
    access: 'kiosk',
    params: idParams,
    response: PICTURE_TYPES,
  },
  'POST /kiosk/entries': {
    summary: 'Send queued entries, each signed and naming its member of staff',
    access: 'kiosk',
    body: z.object({ entries: batchOf(statement) }),
    response: receipt,
  },
  'POST /kiosk/changes': {
    summary: 'Send the cards that were assigned or refused in a class',
    access: 'kiosk',
    body: z.object({ changes: batchOf(change) }),
    response: receipt,
  },
  'DELETE /kiosk': { summary: 'Give up being a tablet', access: 'kiosk', response: done },
} satisfies Contracts;
