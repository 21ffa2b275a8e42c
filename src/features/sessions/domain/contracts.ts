import { z } from 'zod';
import { ROLES, STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { clockTime, day, done, id, idParams, line, reason, zone } from '#core/fields';
import { MAX_SESSION_MINUTES, TIMETABLE_LIMIT } from './limits';
import { SESSION_TYPES } from './types';

export const session = z.object({
  id: z.string(),
  classId: z.string(),
  groupId: z.string().nullable().describe('Null when the whole class meets.'),
  seriesId: z.string().nullable(),
  day: z.string().describe('The date on which it starts, in its zone.'),
  zone: z.string(),
  startsAt: z.string(),
  endsAt: z.string(),
  room: z.string(),
  topic: z.string(),
  type: z.enum(SESSION_TYPES).nullable(),
  period: z.number().nullable().describe('Its number in the shift, where a timetable placed it.'),
  cancelled: z.boolean(),
  free: z.boolean().describe('It falls on a day that was made free.'),
  publishedAt: z.string().optional().describe('When it was published to ILIAS, which locks its marks.'),
});
export type Session = z.infer<typeof session>;

const sessionWithRoll = session.extend({
  roll: z.enum(['none', 'open', 'closed']),
  held: z.boolean().describe('It has a mark or is closed.'),
});
export type SessionWithRoll = z.infer<typeof sessionWithRoll>;

const sessionDetails = z.object({
  day,
  time: clockTime,
  minutes: z.number().int().min(1).max(MAX_SESSION_MINUTES),
  groupId: id.nullable(),
  room: line(120),
  topic: line(300),
  type: z.enum(SESSION_TYPES).nullable(),
});

const repeat = z.object({
  until: day.describe('Included.'),
  weekdays: z.array(z.number().int().min(1).max(7)).min(1).optional().describe('1 is Monday.'),
  everyWeeks: z.number().int().min(1).max(52).optional(),
});
export type Repeat = z.infer<typeof repeat>;

export const newSessions = sessionDetails
  .partial({ groupId: true, room: true, topic: true, type: true })
  .extend({ zone: zone.optional(), repeat: repeat.optional() });
export type NewSessions = z.infer<typeof newSessions>;

const sessionChanges = sessionDetails
  .extend({ cancelled: z.boolean(), andFollowing: z.boolean().describe('Also the later sessions of its series.') })
  .partial();
export type SessionChanges = z.infer<typeof sessionChanges>;

export const timetableOptions = z.object({
  from: day.optional(),
  to: day.optional().describe('Not included.'),
  zone: zone.optional().describe("For times that name no zone. Without it, the site's."),
  groupId: id.optional(),
  dryRun: z.stringbool().optional(),
});
export type TimetableOptions = z.infer<typeof timetableOptions>;

const timetableResult = z.object({
  sessions: z.array(
    session.pick({ id: true, zone: true, startsAt: true, endsAt: true, room: true, cancelled: true }).extend({
      title: z.string(),
      outcome: z.enum(['added', 'updated', 'unchanged', 'held']).describe('A held session is left as it is.'),
    }),
  ),
  dropped: z.number().describe('Sessions cancelled because their series in the file no longer has them.'),
  skipped: z.array(z.object({ title: z.string(), reason })),
});
export type TimetableResult = z.infer<typeof timetableResult>;

const freeDaysDetails = z.object({
  classId: id.nullable().describe('Null for the whole site, which takes an administrator.'),
  firstDay: day,
  lastDay: day,
  name: line(120),
});
export type FreeDaysDetails = z.infer<typeof freeDaysDetails>;

const freeDays = freeDaysDetails.extend({ id: z.string() });
export type FreeDays = z.infer<typeof freeDays>;

export const sessionContracts = {
  'GET /classes/:id/sessions': {
    summary: 'List the sessions of a class',
    access: ROLES,
    params: idParams,
    response: z.object({ sessions: z.array(sessionWithRoll) }),
  },
  'POST /classes/:id/sessions': {
    summary: 'Add a session or a weekly series; one that is there already is not added again',
    access: STAFF,
    params: idParams,
    body: newSessions,
    response: z.object({ sessions: z.array(session), added: z.number() }),
  },
  'PATCH /sessions/:id': {
    summary: 'Change, cancel or bring back a session, or the rest of its series',
    access: STAFF,
    params: idParams,
    body: sessionChanges,
    response: z.object({ changed: z.number() }),
  },
  'POST /classes/:id/timetable': {
    summary: 'Import sessions from an iCalendar file',
    access: STAFF,
    params: idParams,
    query: timetableOptions,
    uploadLimit: TIMETABLE_LIMIT,
    response: timetableResult,
  },

  'GET /free-days': {
    summary: "List the site's free days, and those of one class",
    access: ROLES,
    query: z.object({ classId: id.optional() }),
    response: z.object({ freeDays: z.array(freeDays) }),
  },
  'POST /free-days': { summary: 'Make days free', access: STAFF, body: freeDaysDetails, response: freeDays },
  'DELETE /free-days/:id': {
    summary: 'Make free days ordinary again, which brings back their sessions',
    access: STAFF,
    params: idParams,
    response: done,
  },
} satisfies Contracts;
