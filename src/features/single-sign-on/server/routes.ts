import { publicSite } from '#features/sites/server';
import { implement, type Route } from '#platform/server/routes';
import { signOnContracts } from '../domain';
import { listProviders, providersBy, removeProvider, saveProvider } from './providers';
import { finishSignOn, startSignOn } from './sign-on';

export const signOnRoutes: Route[] = implement('Single sign-on', signOnContracts, {
  'GET /sign-on': async ({ context, query }) => ({
    providers: await providersBy(context, 'siteId', (await publicSite(context, query.site)).id),
  }),
  'POST /sign-on/start': ({ context, body, origin, cookie }) =>
    startSignOn(context, body.providerId, origin(), Boolean(cookie.secret)),
  'POST /sign-on/finish': async ({ context, body, origin, cookie }) =>
    cookie.set(await finishSignOn(context, body, origin(), cookie.deviceName)),

  'GET /identity-providers': async ({ context, actor }) => ({ providers: await listProviders(context, actor) }),
  'POST /identity-providers': ({ context, actor, body }) => saveProvider(context, actor, body),
  'PUT /identity-providers/:id': ({ context, actor, params, body }) => saveProvider(context, actor, body, params.id),
  'POST /identity-providers/:id/remove': ({ context, actor, params, body }) =>
    removeProvider(context, actor, params.id, body.password),
});
