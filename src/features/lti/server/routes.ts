import type { Route } from '#platform/server/routes';
import { implement } from '#platform/server/routes';
import { ltiContracts } from '../domain';
import { readLink, setNightly } from './courses';
import { syncRoster, syncScores } from './exchange';
import { publicKeys } from './keys';
import { finishLaunch, startLaunch, takeAnswer } from './launch';
import { loginPage } from './login-page';
import { listPlatforms, removePlatform, savePlatform } from './platforms';
import { testPlatform } from './services';

export const ltiRoutes: Route[] = implement('LTI', ltiContracts, {
  'GET /lti/keys': ({ context, query }) => publicKeys(context, query.site),
  'GET /lti/login': ({ context, query }) => loginPage(context, query),
  'POST /lti/login': ({ context, body }) => loginPage(context, body),
  'POST /lti/start': ({ context, body, origin }) => startLaunch(context, body, origin()),
  'POST /lti/launch': ({ context, body }) => takeAnswer(context, body),
  'POST /lti/finish': ({ context, body, cookie }) => finishLaunch(context, body, cookie),

  'GET /lti-platforms': async ({ context, actor }) => ({ platforms: await listPlatforms(context, actor) }),
  'POST /lti-platforms': ({ context, actor, body }) => savePlatform(context, actor, body),
  'PUT /lti-platforms/:id': ({ context, actor, params, body }) => savePlatform(context, actor, body, params.id),
  'DELETE /lti-platforms/:id': ({ context, actor, params }) => removePlatform(context, actor, params.id),
  'POST /lti-platforms/:id/test': ({ context, actor, params }) => testPlatform(context, actor, params.id),

  'GET /classes/:id/lti': async ({ context, actor, params }) => ({ link: await readLink(context, actor, params.id) }),
  'PUT /classes/:id/lti': ({ context, actor, params, body }) => setNightly(context, actor, params.id, body.isNightly),
  'POST /classes/:id/lti/roster': ({ context, actor, params, query }) =>
    syncRoster(context, actor, params.id, query.dryRun),
  'POST /classes/:id/lti/scores': ({ context, actor, params, query }) =>
    syncScores(context, actor, params.id, query.dryRun),
});
