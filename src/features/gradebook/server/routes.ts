import { implement, type Route } from '#platform/server/routes';
import { gradebookContracts } from '../domain';
import { addAssessment, editAssessment, removeAssessment } from './assessments';
import { readGradebook } from './book';
import { giveFinals, readFinals } from './finals';
import { readHistory } from './history';
import { previewScores } from './import-scores';
import { readGrades } from './own-grades';
import { publishScores, saveScores } from './scores';

export const gradebookRoutes: Route[] = implement('Gradebook', gradebookContracts, {
  'GET /classes/:id/gradebook': ({ context, actor, params }) => readGradebook(context, actor, params.id),
  'POST /classes/:id/assessments': ({ context, actor, params, body }) => addAssessment(context, actor, params.id, body),
  'PUT /assessments/:id': ({ context, actor, params, body }) => editAssessment(context, actor, params.id, body),
  'PUT /assessments/:id/removed': ({ context, actor, params, body }) =>
    removeAssessment(context, actor, params.id, body.removed),
  'POST /assessments/:id/publish': ({ context, actor, params }) => publishScores(context, actor, params.id),
  'GET /assessments/:id/history': async ({ context, actor, params }) => ({
    lines: await readHistory(context, actor, params.id),
  }),
  'PUT /classes/:id/scores': async ({ context, actor, params, body }) => ({
    results: await saveScores(context, actor, params.id, body.changes),
  }),
  'POST /classes/:id/scores/preview': ({ context, actor, params, query, body }) =>
    previewScores(context, actor, params.id, body, query),
  'GET /classes/:id/final-grades': ({ context, actor, params }) => readFinals(context, actor, params.id),
  'PUT /classes/:id/final-grades': ({ context, actor, params, body }) => giveFinals(context, actor, params.id, body),
  'GET /people/:id/grades': ({ context, actor, params, query }) => readGrades(context, actor, params.id, query.classId),
});
