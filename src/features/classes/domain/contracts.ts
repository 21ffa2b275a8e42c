import { z } from 'zod';
import { REGISTRARS, ROLES, STAFF } from '#core/actor';
import { named } from '#core/answers';
import type { Contracts } from '#core/contract';
import { day, done, id, idParams, line, requiredLine } from '#core/fields';
import { STATUSES } from '#core/status';
import { listedPerson, personDetails } from '#features/people/domain';
import { STARTING_STATUSES } from './roll-defaults';

const courseDetails = z.object({ code: line(60), name: requiredLine(160) });
export type CourseDetails = z.infer<typeof courseDetails>;

const course = courseDetails.extend({ id: z.string(), archived: z.boolean(), canEdit: z.boolean() });
export type Course = z.infer<typeof course>;

export const group = named.extend({ archived: z.boolean() });
export type Group = z.infer<typeof group>;

export const classCode = requiredLine(60);

export const rollDefaults = z.object({
  startWith: z
    .enum(STARTING_STATUSES)
    .nullable()
    .describe('What a roll gives everyone when it opens; null for nothing.'),
  closeWith: z.enum(STATUSES).describe('What closing a roll gives those who are still unmarked.'),
  recordsTimes: z.boolean().describe('The roll records when each person came in and left.'),
  hourMinutes: z
    .number()
    .int()
    .min(20)
    .max(120)
    .nullable()
    .describe('The length of an hour, in a class that counts hours. Null counts sessions.'),
});

export const requirement = z.object({
  requiredPercent: z.number().int().min(1).max(100).nullable(),
  freeAbsences: z.number().int().min(0).max(999).describe('Sessions, or hours, that may be missed at no cost.'),
});
export type Requirement = z.infer<typeof requirement>;

const classDetails = z.object({
  code: classCode,
  name: requiredLine(160),
  courseId: id.nullable(),
  teacherIds: z.array(id).max(50),
  ...rollDefaults.shape,
  ...requirement.shape,
});

const newClass = classDetails.partial().required({ code: true });
export type NewClass = z.infer<typeof newClass>;

const classChanges = classDetails.extend({ archived: z.boolean() }).partial();
export type ClassChanges = z.infer<typeof classChanges>;

const classSummary = named.extend({
  code: z.string(),
  course: named.nullable(),
  teachers: z.array(named),
  memberCount: z.number(),
  archived: z.boolean(),
  canManage: z.boolean(),
});
export type ClassSummary = z.infer<typeof classSummary>;

const classOverview = classSummary.extend({ groups: z.array(group), ...rollDefaults.shape, ...requirement.shape });
export type ClassOverview = z.infer<typeof classOverview>;

const enrolmentDays = z.object({ firstDay: day.nullable(), lastDay: day.nullable() });
export type EnrolmentDays = z.infer<typeof enrolmentDays>;

const enrolment = enrolmentDays.extend({
  id: z.string(),
  groupId: z.string().nullable().describe('Null for membership of the class itself.'),
});
export type Enrolment = z.infer<typeof enrolment>;

export const member = listedPerson.extend({ enrolments: z.array(enrolment) });
export type Member = z.infer<typeof member>;

const personIds = z.array(id).min(1).max(5000);
const since = day.optional().describe("Without it: no start date on a class's first list, and otherwise today.");

const classRules = z.object({ teachersCreate: z.boolean().describe('Teachers may create classes themselves.') });

export const classContracts = {
  'GET /class-rules': { summary: 'Read who creates classes', access: REGISTRARS, response: classRules },
  'PUT /class-rules': { summary: 'Set who creates classes', access: REGISTRARS, body: classRules, response: done },
  'GET /courses': { summary: 'List the courses', access: STAFF, response: z.object({ courses: z.array(course) }) },
  'POST /courses': { summary: 'Add a course', access: STAFF, body: courseDetails, response: named },
  'PATCH /courses/:id': {
    summary: 'Change or archive a course',
    access: STAFF,
    params: idParams,
    body: courseDetails.extend({ archived: z.boolean() }).partial(),
    response: done,
  },

  'GET /classes': {
    summary: 'List the classes within reach',
    access: ROLES,
    query: z.object({ archived: z.stringbool().optional() }),
    response: z.object({ classes: z.array(classSummary), canCreate: z.boolean() }),
  },
  'POST /classes': { summary: 'Add a class', access: STAFF, body: newClass, response: classOverview },
  'GET /classes/:id': { summary: 'Read a class', access: ROLES, params: idParams, response: classOverview },
  'PATCH /classes/:id': {
    summary: 'Change or archive a class',
    access: STAFF,
    params: idParams,
    body: classChanges,
    response: done,
  },

  'POST /classes/:id/groups': {
    summary: 'Add a group to a class',
    access: STAFF,
    params: idParams,
    body: z.object({ name: requiredLine(80) }),
    response: group,
  },
  'PATCH /groups/:id': {
    summary: 'Rename or archive a group',
    access: STAFF,
    params: idParams,
    body: z.object({ name: requiredLine(80), archived: z.boolean() }).partial(),
    response: done,
  },
  'POST /classes/:id/group-moves': {
    summary: 'Move members into a group, or out of any, from a day on',
    access: STAFF,
    params: idParams,
    body: z.object({
      personIds,
      groupId: id.nullable(),
      since: day.optional().describe("Without it: no start date for a person's first group, and otherwise today."),
    }),
    response: done,
  },

  'GET /classes/:id/members': {
    summary: 'List everyone who is or was in a class, with their enrolments',
    access: STAFF,
    params: idParams,
    response: z.object({ members: z.array(member) }),
  },
  'POST /classes/:id/members': {
    summary: 'Add a new person to the site and enrol them',
    access: STAFF,
    params: idParams,
    body: personDetails.extend({ since }),
    response: named,
  },
  'POST /classes/:id/enrolments': {
    summary: 'Enrol people of the site',
    access: STAFF,
    params: idParams,
    body: z.object({ personIds, since }),
    response: done,
  },
  'PUT /enrolments/:id': {
    summary: 'Set the first and last day of an enrolment, both included',
    access: STAFF,
    params: idParams,
    body: enrolmentDays,
    response: done,
  },
} satisfies Contracts;
