import { z } from 'zod';
import { ADMINISTRATORS, ROLES, STAFF } from '#core/actor';
import { CSV, PDF, XLSX } from '#core/answers';
import type { Contracts } from '#core/contract';
import { day, done, id, idParams } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { STATUSES } from '#core/status';
import { requirement } from '#features/classes/domain';
import { listedPerson } from '#features/people/domain';
import { SESSION_TYPES } from '#features/sessions/domain';
import { EXPORT_FORMATS, PERIOD_KINDS } from './options';

const status = z.enum(STATUSES);

const points = z
  .record(status, z.number().min(0).max(1).multipleOf(0.01).nullable())
  .describe('What each status earns, from 0 to 1. Null leaves the session out.');
export type Points = z.infer<typeof points>;

const reportSession = z.object({
  id: z.string(),
  day: z.string(),
  zone: z.string(),
  startsAt: z.string(),
  endsAt: z.string(),
  groupId: z.string().nullable(),
  topic: z.string(),
  type: z.enum(SESSION_TYPES).nullable(),
  hours: z.number().describe('Its weight: 1, unless the class counts hours.'),
  held: z.boolean(),
});
export type ReportSession = z.infer<typeof reportSession>;

const statuses = z
  .array(status.nullable())
  .describe('One for each session; null if unmarked or not enrolled that day.');
const percent = z.number().nullable().describe('From 0 to 100; null while nothing counts.');
export const outlook = z
  .object({
    soFar: percent,
    wholeCourse: percent.describe('What is earned already, out of all that there will have been.'),
    best: percent.describe('If nothing more is missed.'),
    remaining: z.number().describe('Sessions, or hours, still to come.'),
    mayMiss: z.number().nullable().describe('How many of those can be missed. Null where the class asks for nothing.'),
  })
  .describe('Unlike `percent`, these forgive the free absences.');
export type Outlook = z.infer<typeof outlook>;

const attendance = z.object({
  statuses,
  percent,
  hours: z.record(z.string(), z.number()).describe('By session, where only part of it was attended.'),
  makeUps: z
    .array(z.object({ missedId: z.string(), visitId: z.string(), status }))
    .describe("Absences made up for in another group's session."),
  outlook,
});
export type Attendance = z.infer<typeof attendance>;

export const reportClass = z.object({
  id: z.string(),
  code: z.string(),
  name: z.string(),
  ...requirement.shape,
  countsHours: z.boolean(),
});

const classReport = z.object({
  class: reportClass,
  points,
  sessions: z.array(reportSession),
  people: z.array(listedPerson.extend(attendance.shape)),
});
export type ClassReport = z.infer<typeof classReport>;

const personReport = z.object({
  classes: z.array(
    reportClass.extend({ canManage: z.boolean(), points, sessions: z.array(reportSession), ...attendance.shape }),
  ),
});
export type PersonReport = z.infer<typeof personReport>;

export const reportFilter = z.object({
  from: day.optional(),
  to: day.optional().describe('Not included.'),
  groupId: id.optional(),
  type: z.enum(SESSION_TYPES).optional(),
});
export type ReportFilter = z.infer<typeof reportFilter>;

export const exportOptions = reportFilter.extend({
  format: z.enum(EXPORT_FORMATS),
  by: z.enum(PERIOD_KINDS).optional(),
  language: z.enum(LANGUAGES).optional(),
});
export type ExportOptions = z.infer<typeof exportOptions>;

const codeParams = z.object({
  code: z.string().describe("The class's code, or its id, which also finds archived classes."),
});
export const EXPORT_TYPES = [CSV, XLSX, PDF];

export const reportContracts = {
  'GET /classes/:code/report': {
    summary: 'Report a class: people by sessions. A student gets their own row.',
    access: ROLES,
    params: codeParams,
    query: reportFilter,
    response: classReport,
  },
  'GET /classes/:code/export': {
    summary: 'Download the report of a class',
    access: STAFF,
    params: codeParams,
    query: exportOptions,
    response: EXPORT_TYPES,
  },
  'GET /classes/:code/blank-sheet': {
    summary: 'Download a sheet for taking the coming rolls on paper',
    access: STAFF,
    params: codeParams,
    query: exportOptions.pick({ groupId: true, language: true }),
    response: [PDF],
  },
  'GET /people/:id/report': {
    summary: "Report a person's held sessions in every class within reach",
    access: ROLES,
    params: idParams,
    response: personReport,
  },

  'GET /points': { summary: "Read the site's points", access: STAFF, response: z.object({ points }) },
  'PUT /points': {
    summary: "Set the site's points",
    access: ADMINISTRATORS,
    body: z.object({ points }),
    response: done,
  },
  'GET /classes/:id/points': {
    summary: "Read a class's points, and whether they are its own or the site's",
    access: STAFF,
    params: idParams,
    response: z.object({ points, own: z.boolean() }),
  },
  'PUT /classes/:id/points': {
    summary: "Set a class's own points, or with null go back to the site's",
    access: STAFF,
    params: idParams,
    body: z.object({ points: points.nullable() }),
    response: done,
  },
} satisfies Contracts;
