import { z } from 'zod';
import { ROLES, STAFF } from '#core/actor';
import { named } from '#core/answers';
import type { Contracts } from '#core/contract';
import { commaList, id, idParams } from '#core/fields';
import { beacon } from '#features/beacons/domain';
import { heldCard } from '#features/cards/domain';
import { group, member, rollDefaults } from '#features/classes/domain';
import { memberKey } from '#features/devices/domain';
import { batchOf, recordedEntry, rollRules, verdicts } from '#features/marks/domain';
import { policy } from '#features/methods/domain';
import { seating } from '#features/seating/domain';
import { session } from '#features/sessions/domain';
import { change } from './changes';
import { MAX_CARRIED_CLASSES } from './limits';

export const carriedClass = z.object({
  id: z.string(),
  code: z.string(),
  name: z.string(),
  ...rollDefaults.shape,
  archived: z.boolean(),
  teachers: z.array(named),
  groups: z.array(group),
  canManage: z.boolean(),
  members: z.array(member).describe('For a student, only themselves.'),
  policy,
  rules: rollRules,
  seats: z.array(seating),
  isCover: z.boolean().describe('The viewer only covers the sessions that come with it.'),
  keys: z.array(memberKey).describe("The members' public keys, for staff to verify passes offline."),
  teacherKeys: z.array(memberKey).describe('For students to verify acknowledgements offline.'),
  beacons: z.array(beacon).describe('Where the class checks in by beacon.'),
  cards: z.array(heldCard).describe("The members' cards that are not blocked, for staff."),
});
export type CarriedClass = z.infer<typeof carriedClass>;

const snapshot = z.object({
  class: carriedClass,
  since: z.string().describe('`sessions` holds every session that starts from this instant on.'),
  sessions: z.array(session),
  erasedIds: z.array(z.string()).describe('Members who were erased, whose notes and evidence the device must drop.'),
});
export type Snapshot = z.infer<typeof snapshot>;

const classUpdate = z.object({
  id: z.string(),
  cursor: z.string().describe('Opaque. Send it back to get only what changed since.'),
  snapshot: snapshot.optional().describe('Left out when the device has it already.'),
  entries: z.array(recordedEntry),
});
export type ClassUpdate = z.infer<typeof classUpdate>;

export const blockList = z.object({ version: z.string(), keys: z.array(z.string()) });
export type BlockList = z.infer<typeof blockList>;

const update = z.object({
  epoch: z.string(),
  now: z.string(),
  classes: z.array(classUpdate).describe('Every class that the device should hold.'),
  blockList: blockList.optional().describe('Of cards, for staff. Left out when the device has this version.'),
});
export type Update = z.infer<typeof update>;

export const sessionCopy = z.object({ session, entries: z.array(recordedEntry) });
export type SessionCopy = z.infer<typeof sessionCopy>;

export const syncContracts = {
  'POST /sync': {
    summary: 'Fetch what a device needs to work offline, or what changed in it',
    access: ROLES,
    background: true,
    body: z.object({
      cursors: z.record(id, z.string().max(200)).describe('By class. An empty cursor asks to carry one more class.'),
      blockListVersion: z.string().max(100).optional(),
    }),
    response: update,
  },
  'POST /changes': {
    summary: 'Send the groups, moves, sessions, seating charts and cards that a device has queued',
    access: STAFF,
    body: z.object({ changes: batchOf(change) }),
    response: verdicts,
  },
  'GET /sessions/:id': {
    summary: 'Read a session with all its entries: the history of every mark',
    access: STAFF,
    params: idParams,
    response: sessionCopy,
  },
  'GET /live': {
    summary:
      'Stream the id of each of these classes as something changes in it, and `joined` when you are put in a class',
    access: ROLES,
    background: true,
    query: z.object({ classes: commaList(id).refine((ids) => ids.length <= MAX_CARRIED_CLASSES, 'too many classes') }),
    response: ['text/event-stream'],
  },
} satisfies Contracts;
