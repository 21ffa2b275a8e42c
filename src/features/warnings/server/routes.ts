import { implement, type Route } from '#platform/server/routes';
import { warningContracts } from '../domain';
import { listAtRisk } from './at-risk';
import { addFollowUp, listFollowUps, removeFollowUp } from './follow-ups';
import { saveWarningRules, warningRulesAt } from './warning-rules';

export const warningRoutes: Route[] = implement('Warnings', warningContracts, {
  'GET /warning-rules': ({ context, actor }) => warningRulesAt(context, actor.site.id),
  'PUT /warning-rules': ({ context, actor, body }) => saveWarningRules(context, actor, body),
  'GET /warnings': async ({ context, actor }) => ({ students: await listAtRisk(context, actor) }),
  'GET /people/:id/follow-ups': async ({ context, actor, params }) => ({
    followUps: await listFollowUps(context, actor, params.id),
  }),
  'POST /people/:id/follow-ups': async ({ context, actor, params, body }) => ({
    id: await addFollowUp(context, actor, params.id, body.text),
  }),
  'DELETE /follow-ups/:id': ({ context, actor, params }) => removeFollowUp(context, actor, params.id),
});
