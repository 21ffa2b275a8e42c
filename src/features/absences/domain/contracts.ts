import { z } from 'zod';
import { ADMINISTRATORS, ROLES, STAFF, SUPERVISORS } from '#core/actor';
import type { Contracts } from '#core/contract';
import { day, done, id, idParams, line } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { STATUSES } from '#core/status';
import { listedPerson } from '#features/people/domain';
import { EXPORT_FORMATS, EXPORT_TYPES, outlook, reportClass } from '#features/reports/domain';
import { SESSION_TYPES, session } from '#features/sessions/domain';
import { BREAKDOWNS, CALENDAR_DAYS } from './options';

const status = z.enum(STATUSES);

const dayRules = z.object({
  missedForAbsence: z.number().int().min(1).max(24).describe("The missed sessions that make a day's absence."),
  lateIsMissed: z.boolean(),
  veryLateIsMissed: z.boolean(),
  latesPerAbsence: z.number().int().min(1).max(99).nullable(),
  justifiedWeight: z.number().min(0).max(1).multipleOf(0.01),
});
export type DayRules = z.infer<typeof dayRules>;

const planRules = z.object({
  planId: z.string().nullable().describe('Null for the site.'),
  name: z.string(),
  rules: dayRules.nullable().describe("Null where the site's apply."),
});
export type PlanRules = z.infer<typeof planRules>;

const totals = z.object({
  unjustified: z.number().describe('With those from lates.'),
  justified: z.number(),
  exempt: z.number(),
  lates: z.number(),
  fromLates: z.number(),
  weighted: z.number(),
});
export type Totals = z.infer<typeof totals>;

const card = z.object({
  person: listedPerson,
  homeGroup: z
    .object({ name: z.string(), plan: z.string(), shift: z.string(), listNumber: z.number().nullable() })
    .nullable(),
  year: z.object({ name: z.string().nullable(), firstDay: z.string() }),
  until: z.string(),
  rules: dayRules,
  totals,
  isTaught: z.boolean().describe('The caller teaches or supervises them.'),
  isPartial: z.boolean().describe("Some of the student's classes are out of the caller's reach, and left out."),
  lessons: z
    .array(
      session
        .pick({ id: true, classId: true, day: true, zone: true, startsAt: true, endsAt: true, period: true })
        .extend({
          className: z.string(),
          status: status.nullable(),
          isVisit: z.boolean(),
          madeUpAs: status.optional(),
        }),
    )
    .describe(`Of the ${CALENDAR_DAYS} days that end with \`until\`.`),
  classes: z.array(reportClass.extend({ canManage: z.boolean(), outlook })),
});
export type StudentCard = z.infer<typeof card>;

const siteFilter = z.object({
  by: z.enum(BREAKDOWNS),
  firstDay: day,
  lastDay: day.describe('Included.'),
  type: z.enum(SESSION_TYPES).optional(),
});
export type SiteFilter = z.infer<typeof siteFilter>;

const siteExport = siteFilter.extend({ format: z.enum(EXPORT_FORMATS), language: z.enum(LANGUAGES).optional() });
export type SiteExport = z.infer<typeof siteExport>;

const figures = z.object({ counts: z.record(status, z.number()), percent: z.number().nullable() });
const siteReport = figures.extend({
  rows: z.array(
    figures.extend({
      key: z.string(),
      label: z.string().describe('Empty for sessions without a home group or a period.'),
    }),
  ),
  days: z.array(z.object({ day: z.string(), percent: z.number().nullable() })),
});
export type SiteReport = z.infer<typeof siteReport>;

export const absenceContracts = {
  'GET /day-rules': {
    summary: 'Read the rules that turn marks into day absences, for the site and each study plan',
    access: SUPERVISORS,
    response: z.object({ plans: z.array(planRules) }),
  },
  'PUT /day-rules': {
    summary: "Set the site's or a plan's rules, or with null remove them",
    access: ADMINISTRATORS,
    body: z.object({ planId: id.nullable(), rules: dayRules.nullable() }),
    response: done,
  },
  'GET /students': {
    summary: 'Find students in your classes by part of a name or a document number',
    access: STAFF,
    query: z.object({ search: line(200).optional() }),
    response: z.object({ students: z.array(listedPerson) }),
  },
  'GET /people/:id/card': {
    summary: "Read a student's group, year totals, last days and standing in each class",
    access: ROLES,
    params: idParams,
    query: z.object({ until: day.optional() }),
    response: card,
  },
  'GET /site-report': {
    summary: "Report the site's marks by home group, class or period",
    access: SUPERVISORS,
    query: siteFilter,
    response: siteReport,
  },
  'GET /site-report/export': {
    summary: "Download the site's report",
    access: SUPERVISORS,
    query: siteExport,
    response: EXPORT_TYPES,
  },
} satisfies Contracts;
