import { z } from 'zod';
import { SCHOLARS, STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { created, decimal, done, id, idParams, instant, paragraphs, removal, requiredLine } from '#core/fields';
import { fileIds, storedFile } from '#features/files/domain';
import { score } from '#features/gradebook/domain';
import { shownPerson } from '#features/people/domain';

const assignmentDetails = z.object({
  name: requiredLine(120),
  text: paragraphs(10_000),
  dueAt: instant,
  maximum: decimal(10_000).positive(),
  weight: decimal(1000),
  fileIds,
});
export type AssignmentDetails = z.infer<typeof assignmentDetails>;

const version = z.int().min(0).describe('As it was read. If it has changed since, nothing is overwritten.');

const submission = z.object({
  student: shownPerson,
  text: z.string(),
  files: z.array(storedFile),
  submittedAt: z.string().nullable(),
  isLate: z.boolean(),
  feedback: z.string(),
  markedAt: z.string().nullable(),
  score: score.describe('From the gradebook. A student gets the published one.'),
  scoreVersion: z.number(),
  version: z.number(),
});
export type Submission = z.infer<typeof submission>;

const heading = z.object({
  id: z.string().describe('Also that of its assessment in the gradebook.'),
  name: z.string(),
  dueAt: z.string(),
  maximum: z.number(),
});

const summary = heading.extend({
  handedIn: z.number().describe('For a student, these count only their own work.'),
  late: z.number(),
  toMark: z.number(),
});
export type AssignmentSummary = z.infer<typeof summary>;

const assignment = heading.extend({
  classId: z.string(),
  className: z.string(),
  text: z.string(),
  weight: z.number(),
  version: z.number(),
  files: z.array(storedFile),
  canManage: z.boolean(),
  archived: z.boolean(),
  submissions: z.array(submission).describe('One for each student, or your own.'),
});
export type Assignment = z.infer<typeof assignment>;

const work = z.object({ text: paragraphs(20_000), fileIds });
export type Work = z.infer<typeof work>;

const marking = z.object({ personId: id, feedback: paragraphs(4000), score, scoreVersion: version, version });
export type Marking = z.infer<typeof marking>;

const reading = { access: SCHOLARS, area: 'classroom', params: idParams } as const;
const teaching = { ...reading, access: STAFF };

export const assignmentContracts = {
  'GET /classes/:id/assignments': {
    ...reading,
    summary: "List a class's assignments, the latest due first",
    response: z.object({ assignments: z.array(summary) }),
  },
  'POST /classes/:id/assignments': {
    ...teaching,
    summary: 'Set an assignment, which adds an assessment to the gradebook',
    body: assignmentDetails,
    response: created,
  },
  'GET /assignments/:id': {
    ...reading,
    summary: 'Read an assignment, and the work that you may see',
    response: assignment,
  },
  'PUT /assignments/:id': {
    ...teaching,
    summary: 'Edit an assignment',
    body: assignmentDetails.extend({ version }),
    response: done,
  },
  'PUT /assignments/:id/removed': {
    ...teaching,
    summary: 'Remove an assignment or bring it back, with its work and scores',
    body: removal,
    response: done,
  },
  'PUT /assignments/:id/work': {
    ...reading,
    access: ['student'],
    summary: 'Hand in your work, in place of any before',
    body: work,
    response: done,
  },
  'PUT /assignments/:id/marking': {
    ...teaching,
    summary: 'Return work with feedback, and publish its score',
    body: marking,
    response: done,
  },
} satisfies Contracts;
