import { showFirstSteps } from '#features/sites/server';
import { implement, type Route } from '#platform/server/routes';
import { firstStepContracts } from '../domain';
import { readChecklist } from './checklist';

export const firstStepRoutes: Route[] = implement('First steps', firstStepContracts, {
  'GET /first-steps': ({ context, actor }) => readChecklist(context, actor),
  'PUT /first-steps': ({ context, actor, body }) => showFirstSteps(context, actor, body.isShown),
});
