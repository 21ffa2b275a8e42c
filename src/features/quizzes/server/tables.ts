import type { Instant } from '#core/time';
import type { Removal } from '#features/files/server';
import { belongsTo, type Migrations, mayBelongTo, partOf, primaryKey, required } from '#platform/server/database';
import type { Question, QuizDetails } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    quizzes: Omit<QuizDetails, 'shuffles' | 'isPublished'> &
      Removal & {
        id: string;
        siteId: string;
        /** Null for a contest. */
        classId: string | null;
        ownerId: string | null;
        createdAt: Instant;
        shuffles: 0 | 1;
        isPublished: 0 | 1;
        maximum: number;
        questionCount: number;
        assessmentId: string | null;
        /** Its points have been given. */
        isSettled: 0 | 1;
        version: number;
      };
    questions: Omit<Question, 'options'> & { quizId: string; place: number };
    questionOptions: { quizId: string; question: number; place: number; text: string; isCorrect: 0 | 1 };
    quizAttempts: {
      id: string;
      quizId: string;
      personId: string;
      /** Null where nothing is shuffled. */
      seed: string | null;
      startedAt: Instant;
      /** When its time runs out, or when it was handed in. */
      endsAt: Instant;
      isHandedIn: 0 | 1;
      /** Follows from its answers, and is kept for lists and rankings. */
      score: number;
    };
    /** `chosen` are places among the options, separated by spaces. */
    quizAnswers: {
      attemptId: string;
      place: number;
      chosen: string;
      typed: string;
      revision: number;
      override: number | null;
    };
  }
}

export const quizMigrations: Migrations = {
  async '0048-quizzes'({ schema }) {
    await schema
      .createTable('quizzes')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('classId', 'text', mayBelongTo('classes'))
      .addColumn('ownerId', 'text', mayBelongTo('people'))
      .addColumn('createdAt', 'text', required)
      .addColumn('kind', 'text', required)
      .addColumn('title', 'text', required)
      .addColumn('text', 'text', required)
      .addColumn('opensAt', 'text', required)
      .addColumn('closesAt', 'text', required)
      .addColumn('minutes', 'integer')
      .addColumn('attempts', 'integer', required)
      .addColumn('shuffles', 'integer', required)
      .addColumn('isPublished', 'integer', required)
      .addColumn('points', 'integer', required)
      .addColumn('field', 'text', required)
      .addColumn('minimumPoints', 'integer', required)
      .addColumn('requiredClassId', 'text', mayBelongTo('classes'))
      .addColumn('maximum', 'double precision', required)
      .addColumn('questionCount', 'integer', required)
      .addColumn('assessmentId', 'text', mayBelongTo('assessments'))
      .addColumn('isSettled', 'integer', required)
      .addColumn('version', 'integer', required)
      .addColumn('removedAt', 'text')
      .addColumn('removedBy', 'text')
      .execute();
    await schema.createIndex('quizzesOfClass').on('quizzes').columns(['classId', 'closesAt']).execute();
    await schema.createIndex('quizzesToSettle').on('quizzes').columns(['isSettled', 'closesAt']).execute();

    await schema
      .createTable('questions')
      .addColumn('quizId', 'text', partOf('quizzes'))
      .addColumn('place', 'integer', required)
      .addColumn('type', 'text', required)
      .addColumn('text', 'text', required)
      .addColumn('marks', 'double precision', required)
      .addColumn('number', 'double precision')
      .addColumn('tolerance', 'double precision', required)
      .addPrimaryKeyConstraint('questionsKey', ['quizId', 'place'])
      .execute();

    await schema
      .createTable('questionOptions')
      .addColumn('quizId', 'text', partOf('quizzes'))
      .addColumn('question', 'integer', required)
      .addColumn('place', 'integer', required)
      .addColumn('text', 'text', required)
      .addColumn('isCorrect', 'integer', required)
      .addPrimaryKeyConstraint('questionOptionsKey', ['quizId', 'question', 'place'])
      .execute();

    await schema
      .createTable('quizAttempts')
      .addColumn('id', 'text', primaryKey)
      .addColumn('quizId', 'text', partOf('quizzes'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('seed', 'text')
      .addColumn('startedAt', 'text', required)
      .addColumn('endsAt', 'text', required)
      .addColumn('isHandedIn', 'integer', required)
      .addColumn('score', 'double precision', required)
      .execute();
    await schema.createIndex('attemptsAtQuiz').on('quizAttempts').columns(['quizId', 'personId']).execute();

    await schema
      .createTable('quizAnswers')
      .addColumn('attemptId', 'text', partOf('quizAttempts'))
      .addColumn('place', 'integer', required)
      .addColumn('chosen', 'text', required)
      .addColumn('typed', 'text', required)
      .addColumn('revision', 'integer', required)
      .addColumn('override', 'double precision')
      .addPrimaryKeyConstraint('quizAnswersKey', ['attemptId', 'place'])
      .execute();
  },
};
