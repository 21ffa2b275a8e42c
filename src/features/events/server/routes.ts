import { implement, type Route } from '#platform/server/routes';
import { eventContracts } from '../domain';
import { saveEvent } from './edit-events';
import { addFeed, listFeeds, removeFeed } from './feeds';
import { importEvents } from './import-events';
import { listEvents, readChoices, readEvent, readWhatsOn } from './read-events';

export const eventRoutes: Route[] = implement('Events', eventContracts, {
  'GET /whats-on': ({ context, query }) => readWhatsOn(context, query.site),
  'GET /events': ({ context, actor, query }) => listEvents(context, actor, query),
  'POST /events': async ({ context, actor, body }) => saveEvent(context, actor, body),
  'GET /events/:id': ({ context, actor, params }) => readEvent(context, actor, params.id),
  'PUT /events/:id': async ({ context, actor, params, body }) => saveEvent(context, actor, body, params.id),
  'GET /event-choices': ({ context, actor }) => readChoices(context, actor),
  'POST /event-imports': ({ context, actor, query, body }) => importEvents(context, actor, body, query),
  'GET /event-feeds': async ({ context, actor }) => ({ feeds: await listFeeds(context, actor) }),
  'POST /event-feeds': ({ context, actor, query, body }) => addFeed(context, actor, body, query.dryRun),
  'DELETE /event-feeds/:id': ({ context, actor, params }) => removeFeed(context, actor, params.id),
});
