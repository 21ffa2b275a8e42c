import { implement, type Route } from '#platform/server/routes';
import { siteContracts } from '../domain';
import { listSites } from './installation';
import { readFront, readLogo, saveSettings, setLogo } from './settings';
import { updateSite } from './sites';
import { listTerms, removeTerm, saveTerm } from './terms';

export const siteRoutes: Route[] = implement('Sites', siteContracts, {
  'GET /sites': async ({ context }) => ({ sites: await listSites(context) }),
  'GET /site': async ({ actor }) => actor.site,
  'PUT /site': ({ context, actor, body }) => updateSite(context, actor, body),
  'GET /site/front': ({ context, query }) => readFront(context, query.site),
  'PUT /site/settings': ({ context, actor, body }) => saveSettings(context, actor, body),
  'PUT /site/logo': ({ context, actor, body }) => setLogo(context, actor, body),
  'DELETE /site/logo': ({ context, actor }) => setLogo(context, actor),
  'GET /logos/:id': ({ context, params }) => readLogo(context, params.id),
  'GET /terms': async ({ context, actor }) => ({ terms: await listTerms(context, actor) }),
  'POST /terms': ({ context, actor, body }) => saveTerm(context, actor, body),
  'PUT /terms/:id': ({ context, actor, params, body }) => saveTerm(context, actor, body, params.id),
  'DELETE /terms/:id': ({ context, actor, params }) => removeTerm(context, actor, params.id),
});
