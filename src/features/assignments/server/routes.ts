import { implement, type Route } from '#platform/server/routes';
import { assignmentContracts } from '../domain';
import { addAssignment, editAssignment, listAssignments, removeAssignment } from './assignments';
import { handIn, markWork, readAssignment } from './submissions';

export const assignmentRoutes: Route[] = implement('Assignments', assignmentContracts, {
  'GET /classes/:id/assignments': async ({ context, actor, params }) => ({
    assignments: await listAssignments(context, actor, params.id),
  }),
  'POST /classes/:id/assignments': ({ context, actor, params, body }) => addAssignment(context, actor, params.id, body),
  'GET /assignments/:id': ({ context, actor, params }) => readAssignment(context, actor, params.id),
  'PUT /assignments/:id': ({ context, actor, params, body }) => editAssignment(context, actor, params.id, body),
  'PUT /assignments/:id/removed': ({ context, actor, params, body }) =>
    removeAssignment(context, actor, params.id, body.removed),
  'PUT /assignments/:id/work': ({ context, actor, params, body }) => handIn(context, actor, params.id, body),
  'PUT /assignments/:id/marking': ({ context, actor, params, body }) => markWork(context, actor, params.id, body),
});
