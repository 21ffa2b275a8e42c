import { z } from 'zod';
import { SCHOLARS, STAFF } from '#core/actor';
import { pageOf } from '#core/answers';
import type { Contracts } from '#core/contract';
import {
  created,
  decimal,
  done,
  id,
  idParams,
  instant,
  line,
  offsetQuery,
  paragraphs,
  reason,
  removal,
  requiredLine,
} from '#core/fields';
import { shownPerson } from '#features/people/domain';
import { MOST_ATTEMPTS, MOST_OPTIONS, MOST_QUESTIONS, QUESTION_TYPES, QUIZ_KINDS } from './limits';

const question = z.object({
  type: z.enum(QUESTION_TYPES),
  text: paragraphs(4000).min(1, 'it is empty'),
  marks: decimal(100).positive(),
  options: z
    .array(z.object({ text: requiredLine(500), isCorrect: z.boolean() }))
    .max(MOST_OPTIONS)
    .default([])
    .describe('The choices. For `true-false` they are true and then false, and for `short` the accepted answers.'),
  number: z.number().nullable().default(null).describe('The answer to a `number` question.'),
  tolerance: z.number().min(0).default(0),
});
export type Question = z.infer<typeof question>;

const quizDetails = z.object({
  kind: z
    .enum(QUIZ_KINDS)
    .describe('A quiz tells its score at once. An exam or contest tells it on closing, and earns points.'),
  title: requiredLine(120),
  text: paragraphs(4000).default(''),
  opensAt: instant,
  closesAt: instant,
  minutes: z.int().min(1).max(600).nullable(),
  attempts: z.int().min(1).max(MOST_ATTEMPTS),
  shuffles: z.boolean(),
  isPublished: z.boolean(),
  points: z
    .int()
    .min(0)
    .max(1000)
    .default(0)
    .describe('Earned by a perfect result, and in proportion by a lesser one.'),
  field: line(80).default(''),
  minimumPoints: z.int().min(0).max(1_000_000).default(0),
  requiredClassId: id.nullable().default(null),
});
export type QuizDetails = z.infer<typeof quizDetails>;

const quizDraft = quizDetails.extend({ questions: z.array(question).max(MOST_QUESTIONS) });
export type QuizDraft = z.infer<typeof quizDraft>;

const summary = quizDetails.extend({
  id: z.string(),
  classId: z.string().nullable(),
  maximum: z.number(),
  questionCount: z.number(),
});
export type QuizSummary = z.infer<typeof summary>;

const attemptLine = z.object({
  id: z.string(),
  startedAt: z.string(),
  endsAt: z.string(),
  isRunning: z.boolean(),
  score: z.number().nullable().describe('Null until it may be told.'),
});

const quiz = summary.extend({
  version: z.number(),
  canManage: z.boolean(),
  isBegun: z.boolean(),
  isInGradebook: z.boolean(),
  requiredClass: z.string().nullable(),
  refusal: reason.nullable().describe('Why you cannot begin an attempt now.'),
  ownAttempts: z.array(attemptLine),
  questions: z.array(question).nullable().describe('Only for those who manage it.'),
});
export type Quiz = z.infer<typeof quiz>;

const given = z.object({
  place: z.int().min(0).describe("The question's `place`."),
  chosen: z
    .array(z.int().min(0))
    .max(MOST_OPTIONS)
    .default([])
    .describe('Positions among the options as this attempt shows them.'),
  typed: line(500).default(''),
  revision: z.int().min(0).describe('An answer replaces only one with a lower revision, so a late copy does no harm.'),
});
export type Given = z.infer<typeof given>;

const asked = given.extend({
  type: question.shape.type,
  text: z.string(),
  marks: z.number(),
  options: z.array(z.string()),
  review: z
    .object({
      earned: z.number(),
      isOverridden: z.boolean(),
      correct: z.array(z.number()),
      accepted: z.array(z.string()),
      number: z.number().nullable(),
      tolerance: z.number(),
    })
    .nullable()
    .describe('Null for a student until the window has closed.'),
});
export type Asked = z.infer<typeof asked>;

const attempt = attemptLine.extend({
  quiz: summary,
  student: shownPerson,
  canManage: z.boolean(),
  now: z.string(),
  questions: z.array(asked),
});
export type Attempt = z.infer<typeof attempt>;

const result = attemptLine.extend({ student: shownPerson });
export type Result = z.infer<typeof result>;

const rank = z.object({ rank: z.number(), student: shownPerson, score: z.number(), seconds: z.number() });
export type Rank = z.infer<typeof rank>;

const statistic = z.object({
  answered: z.number(),
  fullyRight: z.number(),
  average: z.number(),
  answers: z
    .array(z.object({ text: z.string(), count: z.number(), isCorrect: z.boolean() }))
    .describe('Each option, or the commonest typed answers.'),
});
export type Statistic = z.infer<typeof statistic>;

const one = { access: SCHOLARS, params: idParams } as const;
const quizzes = pageOf(summary);

export const quizContracts = {
  'GET /classes/:id/quizzes': {
    ...one,
    area: 'classroom',
    summary: "List a class's quizzes and exams",
    query: offsetQuery,
    response: quizzes,
  },
  'POST /classes/:id/quizzes': {
    ...one,
    access: STAFF,
    area: 'classroom',
    summary: 'Add a quiz or an exam',
    body: quizDraft,
    response: created,
  },
  'GET /contests': {
    access: SCHOLARS,
    area: 'contests',
    summary: "List the site's contests, the last to close first",
    query: offsetQuery.extend({ field: line(80).optional() }),
    response: quizzes.extend({ fields: z.array(z.string()) }),
  },
  'POST /contests': {
    access: SCHOLARS,
    area: 'contests',
    summary: 'Create a contest',
    body: quizDraft,
    response: created,
  },
  'GET /quizzes/:id': { ...one, summary: 'Read a quiz, exam or contest, and your attempts at it', response: quiz },
  'PUT /quizzes/:id': {
    ...one,
    summary: 'Edit it. Correcting an answer marks every attempt again',
    body: quizDraft.extend({ version: z.int() }),
    response: done,
  },
  'PUT /quizzes/:id/removed': {
    ...one,
    summary: 'Remove it with the points that it gave, or bring it back',
    body: removal,
    response: done,
  },
  'POST /quizzes/:id/close': { ...one, summary: 'Close it now, which ends running attempts', response: done },
  'POST /quizzes/:id/attempts': {
    ...one,
    access: ['student'],
    summary: 'Begin an attempt, or go on with the one that is running',
    response: created,
  },
  'GET /quizzes/:id/attempts': {
    ...one,
    summary: "List everyone's attempts by name",
    query: offsetQuery,
    response: pageOf(result),
  },
  'GET /quizzes/:id/statistics': {
    ...one,
    summary: "Read how each question went, in each person's best attempt",
    response: z.object({ people: z.number(), questions: z.array(statistic) }),
  },
  'GET /quizzes/:id/ranking': {
    ...one,
    area: 'contests',
    summary: "Read a closed contest's ranking: by score, and then by time taken",
    query: offsetQuery,
    response: pageOf(rank),
  },
  'POST /quizzes/:id/gradebook': {
    ...one,
    access: STAFF,
    area: 'grades',
    summary: "Copy each student's best score to the gradebook, as a draft",
    body: z.object({ weight: decimal(1000).describe('Used the first time, when the assessment is added.') }),
    response: done,
  },
  'GET /attempts/:id': { ...one, summary: 'Read an attempt', response: attempt },
  'PUT /attempts/:id': {
    ...one,
    access: ['student'],
    summary: 'Save answers, and with `finish` hand the attempt in',
    body: z.object({ answers: z.array(given).max(MOST_QUESTIONS), finish: z.boolean().default(false) }),
    response: done,
  },
  'PUT /attempts/:id/marks': {
    ...one,
    summary: 'Override the marks of one answer, or with null leave it to the automatic marking',
    body: z.object({ place: z.int().min(0), marks: decimal(100).nullable() }),
    response: done,
  },
} satisfies Contracts;
