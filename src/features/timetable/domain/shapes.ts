import { z } from 'zod';
import { named, skippedRows } from '#core/answers';
import { clockTime, day, id, line, reason, requiredLine } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { tableReading } from '#features/rosters/domain';
import { SESSION_TYPES } from '#features/sessions/domain';
import { LONGEST, MAX_PERIOD } from './limits';

export const yearDetails = z.object({ name: requiredLine(LONGEST.title), firstDay: day, lastDay: day });
export type YearDetails = z.infer<typeof yearDetails>;

export const schoolYear = yearDetails.extend({ id: z.string(), closed: z.boolean() });
export type SchoolYear = z.infer<typeof schoolYear>;

export const planDetails = z.object({ name: requiredLine(LONGEST.title), archived: z.boolean().optional() });
export type PlanDetails = z.infer<typeof planDetails>;

export const studyPlan = named.extend({ archived: z.boolean() });
export type StudyPlan = z.infer<typeof studyPlan>;

const periodNumber = z.number().int().min(-MAX_PERIOD).max(MAX_PERIOD).describe('Negative outside the shift.');

const period = z.object({ number: periodNumber, starts: clockTime, ends: clockTime });
export type Period = z.infer<typeof period>;

export const shiftDetails = planDetails.extend({ periods: z.array(period).max(2 * MAX_PERIOD + 1) });
export type ShiftDetails = z.infer<typeof shiftDetails>;

export const shift = studyPlan.extend({ periods: z.array(period).describe('In order of time.') });
export type Shift = z.infer<typeof shift>;

export const structure = z.object({ years: z.array(schoolYear), plans: z.array(studyPlan), shifts: z.array(shift) });
export type Structure = z.infer<typeof structure>;

export const homeGroupDetails = z.object({
  planId: id,
  shiftId: id,
  name: requiredLine(LONGEST.name),
  level: line(LONGEST.name),
});
export type HomeGroupDetails = z.infer<typeof homeGroupDetails>;

export const homeGroup = homeGroupDetails.extend({ id: z.string(), yearId: z.string() });
export type HomeGroup = z.infer<typeof homeGroup>;

export const slotDetails = z.object({
  classId: id,
  weekday: z.number().int().min(1).max(7).describe('1 is Monday.'),
  period: periodNumber,
  room: line(LONGEST.room),
  type: z.enum(SESSION_TYPES).nullable(),
});
export type SlotDetails = z.infer<typeof slotDetails>;

export const slot = slotDetails.extend({ id: z.string() });
export type Slot = z.infer<typeof slot>;

const clash = z.object({
  kind: z.enum(['teacher', 'room', 'homeGroup']),
  name: z.string().describe('Who or what is in two places.'),
  weekday: z.number(),
  lessons: z.array(
    z.object({
      id: z.string(),
      homeGroupId: z.string(),
      homeGroup: z.string(),
      subject: z.string(),
      starts: z.string(),
      ends: z.string(),
    }),
  ),
});
export type Clash = z.infer<typeof clash>;

const pending = z.boolean().describe('Its grid has changes that are not in the sessions yet.');

export const yearOverview = z.object({
  homeGroups: z.array(homeGroup.extend({ members: z.number(), classes: z.number(), lessons: z.number(), pending })),
  clashes: z.array(clash),
});
export type YearOverview = z.infer<typeof yearOverview>;

const sharedClass = named.extend({
  code: z.string(),
  subject: z.string().describe("Its course's name, or else its own."),
  teachers: z.array(named),
  canManage: z.boolean(),
});
export type SharedClass = z.infer<typeof sharedClass>;

export const homeGroupOverview = homeGroup.extend({
  year: schoolYear,
  plan: studyPlan,
  shift,
  classes: z.array(sharedClass),
  slots: z.array(slot),
  clashes: z.array(clash),
  pending,
});
export type HomeGroupOverview = z.infer<typeof homeGroupOverview>;

const homeGroupMember = named.extend({
  externalId: z.string().nullable(),
  number: z.number().nullable().describe('Their place in the list of that day; null if they are not on it.'),
  firstDay: z.string().nullable(),
  lastDay: z.string().nullable(),
});
export type HomeGroupMember = z.infer<typeof homeGroupMember>;

export const memberList = z.object({ day: z.string(), members: z.array(homeGroupMember) });
export type MemberList = z.infer<typeof memberList>;

export const personIds = z.array(id).max(5000);

export const newMembers = z.object({
  personIds: personIds.optional(),
  classId: id.optional().describe('Also everyone who is in this class.'),
  since: day.optional().describe("Without it: the year's first day on a group's first list, and otherwise today."),
});
export type NewMembers = z.infer<typeof newMembers>;

export const newSharedClass = z.object({
  subject: requiredLine(LONGEST.subject).describe('The name or code of a course, which is added if it is new.'),
  teacherIds: z.array(id).max(50),
});
export type NewSharedClass = z.infer<typeof newSharedClass>;

export const dryRunQuery = z.object({ dryRun: z.stringbool().optional() });

export const weekOptions = dryRunQuery.extend({
  plan: line(LONGEST.title)
    .optional()
    .describe('The id or name of the study plan for new home groups whose rows name none.'),
  shift: line(LONGEST.title).optional().describe('The same for their shift.'),
  removeMissing: z
    .stringbool()
    .optional()
    .describe("Take off the lessons and teachers that the file's home groups no longer have."),
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(200).optional(),
});
export type WeekOptions = z.infer<typeof weekOptions>;

export const weekResult = z.object({
  lessons: z.number(),
  added: z.number(),
  updated: z.number().describe('Lessons whose room or type changed.'),
  missing: z.number().describe("Lessons of the file's home groups that it lacks. A group with a skipped row has none."),
  removed: z.number(),
  restaffed: z.number().describe('Classes whose teachers changed.'),
  created: z.object({ homeGroups: z.array(z.string()), courses: z.array(z.string()), classes: z.array(z.string()) }),
  skipped: skippedRows,
  clashes: z.array(clash),
  guessedEncoding: z.string().nullable().describe('Set when nothing in the file settled its encoding.'),
});
export type WeekResult = z.infer<typeof weekResult>;

export const weekPreview = tableReading.extend({
  result: weekResult.nullable(),
  refusal: reason.nullable().describe('Why there is no result with this sheet and encoding.'),
});
export type WeekPreview = z.infer<typeof weekPreview>;

export const weekExport = z.object({ format: z.enum(['xlsx', 'csv']), language: z.enum(LANGUAGES).optional() });
export type WeekExport = z.infer<typeof weekExport>;

export const generation = z.object({ from: day, homeGroupId: id.optional().describe('Without it, all of the year.') });
export type Generation = z.infer<typeof generation>;

export const sessionCounts = z.object({
  added: z.number(),
  updated: z.number(),
  cancelled: z.number(),
  kept: z.number().describe('They differ from the grid, but were used, covered, or made or edited by hand.'),
  unchanged: z.number(),
});
export type SessionCounts = z.infer<typeof sessionCounts>;

export const rollover = yearDetails.extend({
  moves: z
    .array(z.object({ from: id, to: id }))
    .max(2000)
    .describe("Both are old home groups: the members of `from` join the copy of `to`. Others' members join none."),
});
export type Rollover = z.infer<typeof rollover>;

export const rolloverResult = z.object({
  id: z.string().nullable().describe('The new year; null in a dry run.'),
  terms: z.array(yearDetails),
  homeGroups: z.number(),
  classes: z.number(),
  lessons: z.number(),
  moving: z.number(),
  leaving: z.number(),
});
export type RolloverResult = z.infer<typeof rolloverResult>;
