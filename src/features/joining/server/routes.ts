import { implement, type Route } from '#platform/server/routes';
import { joiningContracts } from '../domain';
import { listAccessCodes, setAccessCode } from './access-codes';
import { findOpenClass, joinClass } from './join';
import { leaveClass, readMembership } from './leave';

export const joiningRoutes: Route[] = implement('Joining', joiningContracts, {
  'GET /open-classes': ({ context, actor, query }) => findOpenClass(context, actor, query.code),
  'POST /me/classes': async ({ context, actor, body }) => ({ id: await joinClass(context, actor, body) }),
  'GET /classes/:id/membership': ({ context, actor, params }) => readMembership(context, actor, params.id),
  'DELETE /classes/:id/membership': ({ context, actor, params }) => leaveClass(context, actor, params.id),
  'GET /classes/:id/access-codes': async ({ context, actor, params }) => ({
    accessCodes: await listAccessCodes(context, actor, params.id),
  }),
  'PUT /classes/:id/access-codes': ({ context, actor, params, body }) => setAccessCode(context, actor, params.id, body),
});
