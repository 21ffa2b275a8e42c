import { implement, type Route } from '#platform/server/routes';
import { newsContracts } from '../domain';
import { saveFollowedChannel } from './feeds';
import { followChannel, hideStory, readNews, removeChannel, saveStory } from './news';

export const newsRoutes: Route[] = implement('News', newsContracts, {
  'GET /news': ({ context, actor, query }) => readNews(context, actor, query),
  'PUT /news/:id': ({ context, actor, params, body }) => saveStory(context, actor, params.id, body),
  'DELETE /news/:id': ({ context, actor, params }) => hideStory(context, actor, params.id),
  'PUT /news-channels/:id': ({ context, actor, params, body }) => saveFollowedChannel(context, actor, params.id, body),
  'DELETE /news-channels/:id': ({ context, actor, params }) => removeChannel(context, actor, params.id),
  'PUT /news-channels/:id/following': ({ context, actor, params, body }) =>
    followChannel(context, actor, params.id, body.isFollowed),
});
