import { publicSite } from '#features/sites/server';
import { implement, type Route } from '#platform/server/routes';
import { signUpContracts } from '../domain';
import { approve, decline, listApplicants } from './applicants';
import { signUp, verifyAddress } from './sign-up';
import { policyAt, savePolicy } from './sign-up-policy';

export function signUpRoutes(hasMail: boolean): Route[] {
  return implement('Sign-up', signUpContracts, {
    'GET /sign-up': async ({ context, query }) => ({
      ...(await policyAt(context, (await publicSite(context, query.site)).id)),
      hasMail,
    }),
    'POST /sign-up': ({ context, query, body }) => signUp(context, body, { ...query, hasMail }),
    'POST /sign-up/verify': async ({ context, body }) => ({ invitation: await verifyAddress(context, body.secret) }),

    'PUT /sign-up-policy': ({ context, actor, body }) => savePolicy(context, actor, body),
    'GET /applicants': async ({ context, actor }) => ({ applicants: await listApplicants(context, actor) }),
    'POST /applicants/:id/approve': ({ context, actor, params }) => approve(context, actor, params.id),
    'DELETE /applicants/:id': ({ context, actor, params }) => decline(context, actor, params.id),
  });
}
