import { z } from 'zod';
import { instant } from '#core/fields';
import { STATUSES } from '#core/status';
import { cardKey } from '#features/cards/domain';
import { CHECK_IN_METHODS, FLAGS, type Flag, position, terms } from '#features/methods/domain';
import { visitor } from '#features/participants/domain';
import { SESSION_TYPES } from '#features/sessions/domain';
import { MAX_NOTE_LENGTH, MAX_PHOTO_LENGTH, OBJECTIONS } from './limits';

export const uuid = z.guid('expected a UUID').toLowerCase();

const hash = z.string().length(64);
const salt = z.string().min(16).max(64);

const noteText = z.object({
  text: z
    .string()
    .min(1)
    .max(MAX_NOTE_LENGTH)
    .refine((text) => !text.includes('\0'), 'it holds a NUL'),
  salt,
});
export type NoteText = z.infer<typeof noteText>;

const common = z.object({
  id: uuid.describe('Made by the sender. Sending the same entry again changes nothing.'),
  sessionId: uuid,
  at: instant.describe("When it happened, by the sender's clock corrected to the server's."),
  supersedes: z.array(uuid).max(50_000).describe('The entries that this one corrects, whatever the clocks say.'),
  signature: z
    .object({ keyId: uuid, value: z.string().max(200) })
    .optional()
    .describe("By a key of the sender's device. Without it, the server vouches."),
  staffId: uuid.optional().describe('Who was signed in at the kiosk that sends it. Nothing else may name anyone.'),
  noteHash: hash.optional().describe("Of a supervisor's reason for a change after the teachers' time."),
  note: noteText.optional().describe('Stored beside the ledger, so that it can be erased.'),
});

const evidence = z
  .object({
    salt,
    ticket: hash.optional(),
    pass: z.string().max(400).optional().describe('Or the proof that a phone gave by Bluetooth.'),
    card: cardKey.optional(),
    position: position.optional(),
    photo: z.string().max(MAX_PHOTO_LENGTH).optional().describe('A JPEG without metadata, as base64url.'),
  })
  .describe('Stored beside the ledger, so that it can be erased.');
export type Evidence = z.infer<typeof evidence>;

const mark = common.extend({
  kind: z.literal('mark'),
  personId: uuid,
  status: z.enum(STATUSES).nullable().describe('Null leaves the person unmarked again.'),
  method: z.enum(['roll', 'api', 'import', 'card', ...CHECK_IN_METHODS]).exclude(['beacon']),
  basis: z
    .enum(['hand', 'scan', 'self', 'start', 'copy', 'close'])
    .describe(
      'By hand, scanned by staff, the person’s own check-in, or a default: at the start, copied, or at closing.',
    ),
  checkIn: z
    .object({
      id: uuid.describe('Of the entry that began it.'),
      round: z.number().int().min(1).nullable(),
      evidenceHash: hash,
      flags: z.array(z.enum(FLAGS)).max(FLAGS.length),
    })
    .optional(),
  evidence: evidence.optional(),
});

const note = common.extend({
  kind: z.literal('note'),
  personId: uuid,
  noteHash: hash.nullable().describe('Null removes the note.'),
});

const stay = common.extend({
  kind: z.literal('stay').describe('When the person came and left, and for how many hours they count.'),
  personId: uuid,
  enteredAt: instant.nullable(),
  leftAt: instant.nullable().describe('It needs an entry before it. Null means the end of the session.'),
  hours: z.number().int().min(1).max(72).nullable().describe('Null means all of them.'),
});

const presence = common.extend({
  kind: z
    .literal('presence')
    .describe("From `from` to `at`, the person's phone did or did not hear the room's beacon."),
  personId: uuid,
  from: instant,
  isIn: z.boolean(),
});

const excuse = common.extend({
  kind: z.literal('excuse').describe('Written by the server when an excuse is decided.'),
  personId: uuid,
  excuseId: uuid.nullable(),
  status: z.enum(['excused', 'exempt']).nullable().describe('Null takes an earlier decision back.'),
});
export type ExcuseStatement = z.infer<typeof excuse>;

export const admission = common.extend({
  kind: z.literal('admission').describe('Someone was let in to a sitting of an event. Only a hash says who.'),
  method: z.enum(['document', 'pass']),
  isOffline: z.boolean().describe('The device decided by itself, so the server keeps it whatever speaks against it.'),
  overrides: z.array(z.enum(OBJECTIONS)).max(OBJECTIONS.length),
  hasConsent: z.boolean(),
  evidenceHash: hash.describe("Of the visitor's salt, type and number."),
  visitor,
});

export type Admission = z.infer<typeof admission>;

const open = common.extend({
  kind: z.literal('open').describe('Opens the roll, or reopens it by superseding a close. Creates an unknown session.'),
  classId: uuid,
  groupId: uuid.nullable(),
  startsAt: instant,
  endsAt: instant,
  type: z.enum(SESSION_TYPES).nullish(),
});

const review = common.extend({
  kind: z.literal('review'),
  personId: uuid,
  markId: uuid,
  decision: z.enum(['accept', 'reject']),
});

const begin = common.extend({
  kind: z.literal('begin-check-in'),
  terms,
  startsAt: instant,
  endsAt: instant,
  until: instant,
  evidenceHash: hash.nullable(),
  evidence: evidence.pick({ salt: true, position: true }).optional().describe('The centre of the radius.'),
});

const end = common.extend({ kind: z.literal('end-check-in').describe('Ends the check-in that it supersedes.') });

const close = common.extend({
  kind: z.literal('close'),
  seal: z.array(hash).max(50_000).optional().describe('The SHA-256 of every mark that the closing device held.'),
});
const strike = common.extend({ kind: z.literal('void').describe('Strikes the entries that it supersedes.') });
const restore = common.extend({ kind: z.literal('restore').describe('Takes back the void that it supersedes.') });

/** What a device says. Who says it comes from the login, and the time of arrival from the server. */
export const statement = z.discriminatedUnion('kind', [
  mark,
  note,
  stay,
  presence,
  admission,
  review,
  open,
  begin,
  end,
  close,
  strike,
  restore,
]);
export type Statement = z.infer<typeof statement>;

const arrival = {
  receivedAt: z.string(),
  actorId: z.string(),
  actorName: z.string(),
  signed: z.boolean(),
  deliveredLate: z.boolean().optional().describe("It was made within the teachers' time, and arrived after it."),
  findings: z.array(z.enum(FLAGS)).optional().describe("The server's doubts about a check-in."),
  metres: z.number().optional().describe('How far the person was from the room or the teacher.'),
};

export const recordedEntry = z.discriminatedUnion('kind', [
  mark.extend(arrival),
  note.extend(arrival),
  stay.extend(arrival),
  presence.extend(arrival),
  excuse.extend(arrival),
  review.extend(arrival),
  begin.extend(arrival),
  end.extend(arrival),
  open.extend(arrival),
  close.extend(arrival),
  strike.extend(arrival),
  restore.extend(arrival),
]);
export type RecordedEntry = z.infer<typeof recordedEntry>;

/** A statement, which may not have reached the server yet. */
export type Entry = (Statement | ExcuseStatement) & { receivedAt?: string; findings?: Flag[] };
export type OfKind<Kind, Some extends Entry = Entry> = Some & Extract<Statement | ExcuseStatement, { kind: Kind }>;
export type Mark<Some extends Entry = Entry> = OfKind<'mark', Some>;
export type Note<Some extends Entry = Entry> = OfKind<'note', Some>;
