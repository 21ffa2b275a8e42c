import { implement, type Route } from '#platform/server/routes';
import { moderationContracts } from '../domain';
import { complain, decideComplaint, listComplaints, type Reportables } from './complaints';

export function moderationRoutes(reportables: Reportables): Route[] {
  return implement('Moderation', moderationContracts, {
    'POST /complaints': ({ context, actor, body }) => complain(context, actor, body, reportables[body.kind]),
    'GET /complaints': ({ context, actor, query }) => listComplaints(context, actor, query),
    'PUT /complaints/:id': ({ context, actor, params, body }) =>
      decideComplaint(context, actor, params.id, body.outcome, reportables),
  });
}
