import { implement, type Route } from '#platform/server/routes';
import { gradeContracts } from '../domain';
import { listAdvisees, readRecord } from './record';
import { addResult, correctResult, removeResult } from './results';
import { saveScale, scaleAt } from './scale';
import { printTranscript } from './transcript';

export const gradeRoutes: Route[] = implement('Grades', gradeContracts, {
  'GET /grade-scale': ({ context, actor }) => scaleAt(context, actor.site.id),
  'PUT /grade-scale': ({ context, actor, body }) => saveScale(context, actor, body),
  'GET /people/:id/record': ({ context, actor, params }) => readRecord(context, actor, params.id),
  'GET /people/:id/transcript': ({ context, actor, params, query }) =>
    printTranscript(context, actor, params.id, query.language),
  'POST /people/:id/results': ({ context, actor, params, body }) => addResult(context, actor, params.id, body),
  'PUT /results/:id': ({ context, actor, params, body }) => correctResult(context, actor, params.id, body),
  'DELETE /results/:id': ({ context, actor, params }) => removeResult(context, actor, params.id),
  'GET /advisees': async ({ context, actor }) => ({ advisees: await listAdvisees(context, actor) }),
});
