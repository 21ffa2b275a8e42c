import { implement, type Route } from '#platform/server/routes';
import { quizContracts } from '../domain';
import { overrideMarks, saveAnswers } from './answers';
import { beginAttempt, readAttempt } from './attempts';
import { addQuiz, closeQuiz, editQuiz, removeQuiz } from './edit-quizzes';
import { contestFields, listQuizzes, readQuiz } from './read-quizzes';
import { copyToGradebook, listResults, readRanking, readStatistics } from './results';

export const quizRoutes: Route[] = implement('Quizzes and contests', quizContracts, {
  'GET /classes/:id/quizzes': ({ context, actor, params, query }) => listQuizzes(context, actor, params.id, query),
  'POST /classes/:id/quizzes': ({ context, actor, params, body }) => addQuiz(context, actor, params.id, body),
  'GET /contests': async ({ context, actor, query }) => ({
    ...(await listQuizzes(context, actor, null, query)),
    fields: await contestFields(context, actor),
  }),
  'POST /contests': ({ context, actor, body }) => addQuiz(context, actor, null, body),
  'GET /quizzes/:id': ({ context, actor, params }) => readQuiz(context, actor, params.id),
  'PUT /quizzes/:id': ({ context, actor, params, body }) => editQuiz(context, actor, params.id, body),
  'PUT /quizzes/:id/removed': ({ context, actor, params, body }) => removeQuiz(context, actor, params.id, body.removed),
  'POST /quizzes/:id/close': ({ context, actor, params }) => closeQuiz(context, actor, params.id),
  'POST /quizzes/:id/attempts': ({ context, actor, params }) => beginAttempt(context, actor, params.id),
  'GET /quizzes/:id/attempts': ({ context, actor, params, query }) =>
    listResults(context, actor, params.id, query.offset),
  'GET /quizzes/:id/statistics': ({ context, actor, params }) => readStatistics(context, actor, params.id),
  'GET /quizzes/:id/ranking': ({ context, actor, params, query }) =>
    readRanking(context, actor, params.id, query.offset),
  'POST /quizzes/:id/gradebook': ({ context, actor, params, body }) =>
    copyToGradebook(context, actor, params.id, body.weight),
  'GET /attempts/:id': ({ context, actor, params }) => readAttempt(context, actor, params.id),
  'PUT /attempts/:id': ({ context, actor, params, body }) => saveAnswers(context, actor, params.id, body),
  'PUT /attempts/:id/marks': ({ context, actor, params, body }) => overrideMarks(context, actor, params.id, body),
});
