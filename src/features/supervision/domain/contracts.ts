import { z } from 'zod';
import { STAFF, SUPERVISORS } from '#core/actor';
import { named } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done, id, idParams } from '#core/fields';
import { session } from '#features/sessions/domain';

const period = z.object({ number: z.number(), starts: z.string(), ends: z.string() });
export type Period = z.infer<typeof period>;

const schoolDay = z.object({
  day: z.string(),
  plans: z.array(named),
  shifts: z.array(named.extend({ periods: z.array(period) })),
  groups: z.array(named.extend({ level: z.string(), planId: z.string(), shiftId: z.string() })),
  classes: z.array(named.extend({ homeGroupId: z.string(), subject: z.string(), teachers: z.array(named) })),
  lessons: z.array(
    z.object({ id: z.string(), classId: z.string(), period: z.number(), groupName: z.string().nullable() }),
  ),
});
export type SchoolDay = z.infer<typeof schoolDay>;

export const schoolDays = schoolDay.omit({ day: true }).extend({
  groups: z.array(schoolDay.shape.groups.element.extend({ firstDay: z.string(), lastDay: z.string() })),
  lessons: z.array(schoolDay.shape.lessons.element.extend({ day: z.string() })),
});
export type SchoolDays = z.infer<typeof schoolDays>;

const opening = z.object({
  classId: id,
  period: z.number().int(),
  sessionId: id.optional().describe('Where several groups of the class meet in that period.'),
});
export type Opening = z.infer<typeof opening>;

const placed = session
  .pick({ id: true, startsAt: true, endsAt: true, zone: true, period: true, room: true })
  .extend({ className: z.string(), teachers: z.array(z.string()) });

const board = z.object({
  sessions: z.array(
    placed.extend({
      state: z.enum(['taken', 'open', 'missing', 'coming']),
      coveredBy: z.array(z.string()),
      absent: z.number(),
    }),
  ),
  absentees: z.array(
    named.extend({
      homeGroup: z.string().nullable(),
      missed: z.array(z.object({ sessionId: z.string(), isJustified: z.boolean() })),
    }),
  ),
});
export type Board = z.infer<typeof board>;

const inconsistency = placed.extend({
  takenBy: z.array(z.string()),
  otherTeacher: z.boolean(),
  wrongPeriod: z.boolean(),
  seen: z.boolean(),
});
export type Inconsistency = z.infer<typeof inconsistency>;

export const supervisionContracts = {
  'GET /school-day': {
    area: 'timetable',
    summary: "Read today's plans, shifts, periods, groups and classes, to open one",
    access: STAFF,
    response: schoolDay,
  },
  'POST /openings': {
    area: 'timetable',
    summary:
      "Open a class in one of today's periods. Another teacher's class or period is recorded as an inconsistency",
    access: STAFF,
    body: opening,
    response: z.object({ id: z.string().describe('Of the session.') }),
  },
  'GET /board': {
    summary: "Read today's rolls, and who is absent",
    access: SUPERVISORS,
    background: true,
    response: board,
  },
  'GET /board/live': {
    summary: 'Stream a line whenever the board changes',
    access: SUPERVISORS,
    background: true,
    response: ['text/event-stream'],
  },
  'GET /inconsistencies': {
    summary: 'List the rolls of the last 60 days that were taken by another teacher, or outside the timetable',
    access: SUPERVISORS,
    background: true,
    response: z.object({ inconsistencies: z.array(inconsistency) }),
  },
  'PUT /sessions/:id/seen': {
    summary: "Note that a session's inconsistency was looked at, or take that back",
    access: SUPERVISORS,
    params: idParams,
    body: z.object({ seen: z.boolean() }),
    response: done,
  },
} satisfies Contracts;
