import { z } from 'zod';
import { ROLES, STAFF } from '#core/actor';
import { skippedRows } from '#core/answers';
import type { Contracts } from '#core/contract';
import { created, day, decimal, done, id, idParams, reason, requiredLine } from '#core/fields';
import { TABLE_LIMITS } from '#core/table';
import { student } from '#features/advising/domain';
import { credits, gradeName, scale } from '#features/grades/domain';
import { rosterOptions, tableReading } from '#features/rosters/domain';
import { ASSESSMENT_TYPES, MAX_SCORE_CHANGES } from './limits';

export const score = z.union([decimal(10_000), z.literal('excused')]).nullable();

export type Score = z.infer<typeof score>;

const version = z.number().int().min(0).describe('As it was read. If it has changed since, nothing is overwritten.');

const assessmentDetails = z.object({
  name: requiredLine(120),
  type: z.enum(ASSESSMENT_TYPES).describe('Scores for `attendance` follow from the rolls.'),
  day: day.nullable(),
  maximum: decimal(10_000).positive(),
  weight: decimal(1000),
});

export type AssessmentDetails = z.infer<typeof assessmentDetails>;

const assessment = assessmentDetails.extend({ id: z.string(), version });

export type Assessment = z.infer<typeof assessment>;

const cell = z.object({ score, published: score, version });

export type Cell = z.infer<typeof cell>;

const gradebook = z.object({
  scale,
  assessments: z.array(assessment),
  students: z.array(
    student.extend({ hasLeft: z.boolean(), cells: z.array(cell).describe('One for each assessment.') }),
  ),
});

export type Gradebook = z.infer<typeof gradebook>;

const scoreChange = z.object({ assessmentId: id, personId: id, score, version });

export type ScoreChange = z.infer<typeof scoreChange>;

const scoreVerdict = cell
  .omit({ published: true })
  .extend({ refusal: reason.nullable() })
  .describe('With the score as it now stands.');

export type ScoreVerdict = z.infer<typeof scoreVerdict>;

const historyLine = z.object({
  id: z.string(),
  at: z.string(),
  by: z.string(),
  student: z.string(),
  score,
  isPublication: z.boolean(),
});

export type HistoryLine = z.infer<typeof historyLine>;

const scoreFileOptions = rosterOptions
  .pick({ encoding: true, sheet: true })
  .extend({ assessmentId: id.optional().describe('For a file with one column of scores, whatever its heading.') });

export type ScoreFileOptions = z.infer<typeof scoreFileOptions>;

const scoreFile = z.object({
  changes: z.array(scoreChange.extend({ student: z.string(), assessment: z.string(), before: score })),
  unchanged: z.number(),
  ignoredColumns: z.array(z.string()),
  skipped: skippedRows,
});

export type ScoreFile = z.infer<typeof scoreFile>;

const courseTerms = z.object({ termId: id, credits, isPassFail: z.boolean() });

export type CourseTerms = z.infer<typeof courseTerms>;

const finals = z.object({
  terms: courseTerms.nullable(),
  isFixed: z.boolean().describe('The catalogue has set the term and the credits.'),
  students: z.array(
    student.extend({
      average: z.number().nullable(),
      missing: z.number().describe('Assessments that count as zero.'),
      isShortOfAttendance: z.boolean(),
      proposed: z.string().nullable(),
      given: z.object({ id: z.string(), grade: z.string() }).nullable(),
    }),
  ),
});

export type Finals = z.infer<typeof finals>;

const finalGrades = courseTerms.extend({
  grades: z
    .array(
      z.object({
        personId: id,
        grade: gradeName,
        replacesId: id.nullable().describe('The result that was shown as given.'),
      }),
    )
    .max(MAX_SCORE_CHANGES),
});

export type FinalGrades = z.infer<typeof finalGrades>;

const classGrades = z.object({
  id: z.string(),
  name: z.string(),
  isCurrent: z.boolean(),
  credits: z.number().nullable(),
  items: z.array(assessmentDetails.extend({ id: z.string(), score, classAverage: z.number().nullable() })),
  attendance: z.number().nullable(),
  requiredPercent: z.number().nullable(),
  grade: z.string().nullable().describe('The final one.'),
});

export type ClassGrades = z.infer<typeof classGrades>;

const teaching = { access: STAFF, area: 'grades', params: idParams } as const;

export const gradebookContracts = {
  'GET /classes/:id/gradebook': {
    ...teaching,
    summary: "Read a class's assessments and scores, drafts included",
    response: gradebook,
  },
  'POST /classes/:id/assessments': {
    ...teaching,
    summary: 'Add an assessment',
    body: assessmentDetails,
    response: created,
  },
  'PUT /assessments/:id': {
    ...teaching,
    summary: 'Edit an assessment',
    body: assessmentDetails.extend({ version }),
    response: done,
  },
  'PUT /assessments/:id/removed': {
    ...teaching,
    summary: 'Remove an assessment or bring it back, with its scores',
    body: z.object({ removed: z.boolean() }),
    response: done,
  },
  'POST /assessments/:id/publish': {
    ...teaching,
    summary: 'Show students their scores as they now stand',
    response: z.object({ published: z.number() }),
  },
  'GET /assessments/:id/history': {
    ...teaching,
    summary: 'List every change to its scores, latest first',
    response: z.object({ lines: z.array(historyLine) }),
  },
  'PUT /classes/:id/scores': {
    ...teaching,
    summary: 'Save scores as drafts. Each is judged alone',
    body: z.object({ changes: z.array(scoreChange).max(MAX_SCORE_CHANGES) }),
    response: z.object({ results: z.array(scoreVerdict) }),
  },
  'POST /classes/:id/scores/preview': {
    ...teaching,
    summary: 'Read the changes that a file holds, ready to be saved',
    query: scoreFileOptions,
    uploadLimit: TABLE_LIMITS.bytes,
    response: tableReading.extend({ result: scoreFile.nullable(), refusal: reason.nullable() }),
  },
  'GET /classes/:id/final-grades': {
    ...teaching,
    summary: 'Read the final grades that are proposed and given',
    response: finals,
  },
  'PUT /classes/:id/final-grades': {
    ...teaching,
    summary: "Put final grades on the students' records",
    body: finalGrades,
    response: done,
  },
  'GET /people/:id/grades': {
    summary: "Read a student's published scores and attendance, class by class",
    access: ROLES,
    area: 'grades',
    params: idParams,
    query: z.object({ classId: id.optional() }),
    response: z.object({ scale, classes: z.array(classGrades) }),
  },
} satisfies Contracts;
