import { implement, type Route } from '#platform/server/routes';
import { scheduleContracts } from '../domain';
import { endFeed, openFeed, readFeedState, writeFeed } from './feed';
import { listSubjects, readSchedule } from './timetables';

export const scheduleRoutes: Route[] = implement('Timetables', scheduleContracts, {
  'GET /schedules': ({ context, actor }) => listSubjects(context, actor),
  'GET /schedule': async ({ context, actor, query }) => ({ slots: await readSchedule(context, actor, query) }),
  'GET /me/calendar-feed': ({ context, actor }) => readFeedState(context, actor),
  'POST /me/calendar-feed': ({ context, actor }) => openFeed(context, actor),
  'DELETE /me/calendar-feed': ({ context, actor }) => endFeed(context, actor),
  'GET /calendar.ics': ({ context, query }) => writeFeed(context, query.key),
});
