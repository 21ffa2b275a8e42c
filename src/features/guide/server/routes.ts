import { eventStream, implement, type Route } from '#platform/server/routes';
import { guideContracts } from '../domain';
import { guideTopic, plannerTopic, readVersions } from './change';

export const guideRoutes: Route[] = implement('Campus', guideContracts, {
  'GET /guide': async ({ context, actor }) => ({ versions: await readVersions(context, actor) }),
  'GET /guide/live': async ({ context, actor }) =>
    eventStream(context, [guideTopic(actor.site.id), plannerTopic(actor.id)]),
});
