import { z } from 'zod';
import { ADVISERS, REGISTRARS, ROLES } from '#core/actor';
import { PDF } from '#core/answers';
import type { Contracts } from '#core/contract';
import { decimal, done, id, idParams, line, requiredLine } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { advice, student } from '#features/advising/domain';

export const gradeName = requiredLine(12);

const grade = z.object({ name: gradeName, points: decimal(100).nullable(), passes: z.boolean() });

export type Grade = z.infer<typeof grade>;

const step = grade.extend({
  points: decimal(100),
  fromPercent: decimal(100).nullable().describe('Null for one that no average gives.'),
});

export type Step = z.infer<typeof step>;

export const scale = z.object({
  steps: z.array(step).min(2).max(101),
  repeats: z.enum(['latest', 'best', 'all']).describe('Which attempts at a course count in the cumulative GPA.'),
  shortAttendanceGrade: gradeName
    .nullable()
    .describe("Proposed for someone who falls short of a class's required attendance."),
});

export type Scale = z.infer<typeof scale>;

const average = z.object({ gpa: z.number().nullable(), gpaCredits: z.number(), earnedCredits: z.number() });

export type Average = z.infer<typeof average>;

export const credits = decimal(1000);

const resultDetails = z.object({ termId: id, code: line(60), name: requiredLine(200), credits, grade: gradeName });

export type ResultDetails = z.infer<typeof resultDetails>;

const result = resultDetails.extend({
  id: z.string(),
  classId: z.string().nullable(),
  points: z.number().nullable(),
  passes: z.boolean(),
  isRepeated: z.boolean().describe('Another attempt counts in its place in the cumulative GPA.'),
});

export type Result = z.infer<typeof result>;

const resultChange = z.object({
  id: z.string(),
  at: z.string(),
  by: z.string(),
  name: z.string(),
  grade: z.string().nullable().describe('Null where it was removed.'),
});

export const academicRecord = advice.extend({
  person: student.extend({ email: z.string().nullable(), phone: z.string().nullable() }),
  scale,
  terms: z.array(
    z.object({ id: z.string(), name: z.string(), results: z.array(result), average, cumulative: average }),
  ),
  cumulative: average,
  changes: z
    .array(resultChange)
    .describe('Every result that was ever given or removed, latest first. Empty for the student and guardians.'),
  canAdvise: z.boolean(),
});

export type AcademicRecord = z.infer<typeof academicRecord>;

const advisee = student.extend({ ...advice.shape, ...average.shape });

export type Advisee = z.infer<typeof advisee>;

const area = 'grades';

export const gradeContracts = {
  'GET /grade-scale': { summary: "Read the site's grade scale and its rules", access: ROLES, area, response: scale },
  'PUT /grade-scale': {
    summary: 'Set the grade scale. Results that were given stay as they are',
    access: REGISTRARS,
    area,
    body: scale,
    response: done,
  },
  'GET /people/:id/record': {
    summary: "Read a student's results by term, with their GPA",
    access: ROLES,
    area,
    params: idParams,
    response: academicRecord,
  },
  'GET /people/:id/transcript': {
    summary: 'Download a transcript that is not official',
    access: ROLES,
    area,
    params: idParams,
    query: z.object({ language: z.enum(LANGUAGES).default('en') }),
    response: [PDF],
  },
  'POST /people/:id/results': {
    summary: 'Add a result from elsewhere, or from before',
    access: REGISTRARS,
    area,
    params: idParams,
    body: resultDetails,
    response: done,
  },
  'PUT /results/:id': {
    summary: 'Correct a result. The old one is kept',
    access: REGISTRARS,
    area,
    params: idParams,
    body: resultDetails,
    response: done,
  },
  'DELETE /results/:id': {
    summary: 'Take a result off the record. It is kept in its history',
    access: REGISTRARS,
    area,
    params: idParams,
    response: done,
  },
  'GET /advisees': {
    summary: "List one's advisees with their GPA",
    access: ADVISERS,
    response: z.object({ advisees: z.array(advisee) }),
  },
} satisfies Contracts;
