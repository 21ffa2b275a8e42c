import { boardTopic } from '#features/marks/server';
import { eventStream, implement, type Route } from '#platform/server/routes';
import { supervisionContracts } from '../domain';
import { readBoard } from './board';
import { listInconsistencies, setSeen } from './inconsistencies';
import { openClass } from './open-class';
import { readSchoolDay } from './school-day';

export const supervisionRoutes: Route[] = implement('Supervision', supervisionContracts, {
  'GET /school-day': ({ context, actor }) => readSchoolDay(context, actor),
  'POST /openings': async ({ context, actor, body }) => ({ id: await openClass(context, actor, body) }),
  'GET /board': ({ context, actor }) => readBoard(context, actor),
  'GET /board/live': async ({ context, actor }) => eventStream(context, [boardTopic(actor.site.id)]),
  'GET /inconsistencies': async ({ context, actor }) => ({
    inconsistencies: await listInconsistencies(context, actor),
  }),
  'PUT /sessions/:id/seen': ({ context, actor, params, body }) => setSeen(context, actor, params.id, body.seen),
});
