import { z } from 'zod';
import { ADVISERS, BURSARS, REGISTRARS, ROLES } from '#core/actor';
import { named } from '#core/answers';
import type { Contracts } from '#core/contract';
import { clockTime, created, day, done, id, idParams, line, paragraphs, requiredLine } from '#core/fields';
import { advice, student } from '#features/advising/domain';
import { credits } from '#features/grades/domain';

const period = z.object({ firstDay: day, lastDay: day, maxCredits: credits, needsClearance: z.boolean() });

export type Period = z.infer<typeof period>;

const meeting = z.object({
  weekday: z.number().int().min(1).max(7),
  time: clockTime,
  minutes: z.number().int().min(5).max(720),
  room: line(120),
});

export type Meeting = z.infer<typeof meeting>;

const offeringDetails = z.object({
  code: requiredLine(20).describe('Of the course, which is added to the site if it is new.'),
  name: requiredLine(120),
  section: line(10),
  credits,
  isPassFail: z.boolean(),
  seats: z.number().int().min(1).max(5000),
  teacherId: id.nullable(),
  prerequisiteIds: z.array(id).max(20).describe('Courses that must have been passed.'),
  meetings: z.array(meeting).max(14),
});

export type OfferingDetails = z.infer<typeof offeringDetails>;

const offering = offeringDetails.extend({
  id: z.string(),
  courseId: z.string(),
  classId: z.string().nullable(),
  teacher: z.string().nullable(),
  taken: z.number(),
});

export type Offering = z.infer<typeof offering>;

const catalogue = z.object({
  period: period.nullable(),
  offerings: z.array(offering),
  courses: z.array(z.object({ id: z.string(), code: z.string(), name: z.string() })),
});

export type Catalogue = z.infer<typeof catalogue>;

const choice = offering.extend({
  isChosen: z.boolean(),
  holdsSeat: z.boolean().describe('A course that is being dropped keeps its seat until that is approved.'),
  isPassed: z.boolean(),
  missing: z.array(z.string()).describe('Prerequisites that the student has not passed.'),
});

export type Choice = z.infer<typeof choice>;

const selection = advice.pick({ advisor: true }).extend({
  person: student,
  term: named,
  period,
  state: z.enum(['draft', 'submitted', 'returned', 'approved']),
  comment: z.string(),
  isCleared: z.boolean(),
  isForRegistrar: z.boolean(),
  canEdit: z.boolean(),
  canDecide: z.boolean(),
  offerings: z.array(choice),
});

export type Selection = z.infer<typeof selection>;

const waiting = student.extend({
  termId: z.string(),
  term: z.string(),
  submittedAt: z.string(),
  advisor: z.string().nullable(),
});

export type WaitingSelection = z.infer<typeof waiting>;

const clearances = z.object({
  term: z
    .object({ id: z.string(), name: z.string() })
    .nullable()
    .describe('The next whose selection needs clearance and has not closed.'),
  currency: z.string(),
  students: z.array(student.extend({ isCleared: z.boolean(), balance: z.number(), overdue: z.number() })),
});

export type Clearances = z.infer<typeof clearances>;

const area = 'selection';
const registering = { access: REGISTRARS, area, params: idParams } as const;
const choosing = { access: ROLES, area, params: idParams } as const;
const ofTerm = z.object({ termId: id });

export const selectionContracts = {
  'GET /terms/:id/catalogue': {
    ...registering,
    summary: "Read a term's catalogue and selection period",
    response: catalogue,
  },
  'PUT /terms/:id/selection-period': {
    ...registering,
    summary: 'Set when students select, and their credit limit',
    body: period,
    response: done,
  },
  'POST /terms/:id/offerings': {
    ...registering,
    summary: 'Offer a course',
    body: offeringDetails,
    response: created,
  },
  'PUT /offerings/:id': { ...registering, summary: 'Edit an offered course', body: offeringDetails, response: done },
  'DELETE /offerings/:id': {
    ...registering,
    summary: 'Take a course that nobody has chosen out of the catalogue',
    response: done,
  },
  'GET /clearances': {
    summary: 'List the students with what they owe, and whether they may select',
    access: BURSARS,
    area,
    response: clearances,
  },
  'PUT /terms/:id/clearances': {
    summary: 'Clear students to select, or take that back',
    access: BURSARS,
    area,
    params: idParams,
    body: z.object({ personIds: z.array(id).min(1).max(20_000), isCleared: z.boolean() }),
    response: done,
  },
  'GET /people/:id/selection': {
    ...choosing,
    summary: "Read a student's selection, with the catalogue as it is for them",
    query: ofTerm.partial().describe('Without it, the term whose selection is open, next or last.'),
    response: z.object({ selection: selection.nullable() }),
  },
  'PUT /people/:id/choices': {
    ...choosing,
    summary: 'Take a seat in a course, or give it up',
    body: z.object({ offeringId: id, isChosen: z.boolean() }),
    response: done,
  },
  'POST /people/:id/selection': {
    ...choosing,
    summary: 'Send a selection to the advisor',
    body: ofTerm,
    response: done,
  },
  'PUT /people/:id/selection': {
    summary: 'Approve a selection, which enrols the student, or return it with a comment',
    access: ADVISERS,
    area,
    params: idParams,
    body: ofTerm.extend({ state: z.enum(['approved', 'returned']), comment: paragraphs(2000) }),
    response: done,
  },
  'GET /selection-queue': {
    summary: 'List the selections that wait for a decision, oldest first',
    access: ADVISERS,
    area,
    response: z.object({ waiting: z.array(waiting) }),
  },
} satisfies Contracts;
