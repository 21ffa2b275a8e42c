import { implement, type Route } from '#platform/server/routes';
import { calendarContracts } from '../domain';
import { readCalendars, removeFromCalendars, saveCalendarEvent } from './calendars';
import { importCalendar, saveFollowedCalendar } from './import-calendar';

export const calendarRoutes: Route[] = implement('Calendars', calendarContracts, {
  'GET /calendars': ({ context, actor }) => readCalendars(context, actor),
  'PUT /calendars/:id': ({ context, actor, params, body }) => saveFollowedCalendar(context, actor, params.id, body),
  'DELETE /calendars/:id': ({ context, actor, params }) => removeFromCalendars(context, actor, 'calendars', params.id),
  'POST /calendars/:id/import': ({ context, actor, params, query, body }) =>
    importCalendar(context, actor, params.id, body, query),
  'PUT /calendar-events/:id': ({ context, actor, params, body }) => saveCalendarEvent(context, actor, params.id, body),
  'DELETE /calendar-events/:id': ({ context, actor, params }) =>
    removeFromCalendars(context, actor, 'calendarEvents', params.id),
});
