import { type RawBuilder, sql } from 'kysely';
import { type Holdings, ofOwner, ofPerson, type Subject } from './holding';

const ofOwnQuizzes = {
  rows: (_: unknown, { personId }: Subject) =>
    sql<boolean>`quiz_id in (select id from quizzes where owner_id = ${personId})`,
  erasure: 'stays',
} as const;

function closedAttempts({ personId }: Subject): RawBuilder<unknown> {
  return sql`select id from quiz_attempts where person_id = ${personId} and quiz_id in (select id from quizzes where is_settled = 1)`;
}

/** What hangs from a post, a material or an attempt goes with it by its foreign key. */
export const COMMUNITY_HOLDINGS = {
  uploads: {
    ...ofPerson,
    // A certificate is about the student, whoever sent it.
    rows: ({ eb, or, selectFrom }, { personId }) =>
      or([
        eb('personId', '=', personId),
        eb('holderId', 'in', selectFrom('excuses').select('excuses.id').where('excuses.personId', '=', personId)),
      ]),
    uploadOf: (row) => row,
    isConfidential: ({ holderKind }) => holderKind === null || ['message', 'planner'].includes(holderKind),
  },
  complaints: {
    ...ofPerson,
    withheld: ['excerpt', 'authorId'],
    alsoErased: (eb, { personId }) => eb('authorId', '=', personId),
  },
  awards: ofPerson,
  posts: ofPerson,
  comments: {
    rows: (eb, { personId }) => eb.or({ personId, studentId: personId }),
    isConfidential: ({ studentId }) => studentId !== null,
    erasure: 'delete',
  },
  submissions: ofPerson,
  quizzes: {
    ...ofOwner,
    // What staff wrote is the school's, and others' results hang from it.
    alsoErased: (eb, { personId, isStaff }) =>
      eb.and([eb('ownerId', '=', personId), eb('classId', 'is', null), eb.lit(!isStaff)]),
  },
  questions: ofOwnQuizzes,
  questionOptions: ofOwnQuizzes,
  // While a quiz is open, these would give away its answers.
  quizAttempts: {
    rows: (_, subject) => sql<boolean>`id in (${closedAttempts(subject)})`,
    alsoErased: ofPerson.rows,
    erasure: 'delete',
  },
  quizAnswers: { rows: (_, subject) => sql<boolean>`attempt_id in (${closedAttempts(subject)})`, erasure: 'delete' },
  materials: ofPerson,
  materialUses: ofPerson,
  materialReviews: ofPerson,
  conversations: { ...ofOwner, isConfidential: () => true },
  conversationMembers: { ...ofPerson, isConfidential: () => true },
  messages: { ...ofPerson, isConfidential: () => true },
  blocks: { ...ofPerson, isConfidential: () => true, alsoErased: (eb, { personId }) => eb('blockedId', '=', personId) },

  fileLimits: 'impersonal',
  levels: 'impersonal',
  assignments: 'impersonal',
  materialTexts: 'impersonal',
  materialWords: 'impersonal',
  librarySearches: 'impersonal',
  sharedMaterials: 'impersonal',
  chatRules: 'impersonal',
} satisfies Partial<Holdings>;
