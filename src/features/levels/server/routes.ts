import { implement, type Route } from '#platform/server/routes';
import { levelContracts } from '../domain';
import { listAwards } from './awards';
import { readStanding, saveLevels } from './levels';

export const levelRoutes: Route[] = implement('Points', levelContracts, {
  'GET /me/standing': ({ context, actor }) => readStanding(context, actor),
  'GET /me/awards': ({ context, actor, query }) => listAwards(context, actor, query.offset),
  'PUT /levels': ({ context, actor, body }) => saveLevels(context, actor, body.levels),
});
