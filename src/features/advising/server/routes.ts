import { implement, type Route } from '#platform/server/routes';
import { advisingContracts } from '../domain';
import { assignAdvisor, confirmProject } from './advisees';

export const advisingRoutes: Route[] = implement('Advising', advisingContracts, {
  'PUT /advisees': ({ context, actor, body }) => assignAdvisor(context, actor, body.personIds, body.advisorId),
  'PUT /people/:id/project-eligibility': ({ context, actor, params, body }) =>
    confirmProject(context, actor, params.id, body.isEligible),
});
