import { z } from 'zod';
import type { Contracts } from '#core/contract';
import { clockTime, day, id, line, requiredLine } from '#core/fields';
import { editing, following, importOptions, reading, skipped, sourceAddress } from '#features/guide/domain';
import { TIMETABLE_LIMIT } from '#features/sessions/domain';

const calendarDetails = z.object({
  name: requiredLine(120),
  kind: z.enum(['holidays', 'exams', 'activities']),
  freesDays: z.boolean().describe('Its all-day events are free days for the whole site.'),
  url: sourceAddress.describe('An iCalendar address to keep it in step with, or empty.'),
});
export type CalendarDetails = z.infer<typeof calendarDetails>;

const eventDetails = z.object({
  calendarId: id,
  name: requiredLine(200),
  place: line(200),
  firstDay: day,
  lastDay: day,
  time: clockTime.nullable(),
});
export type EventDetails = z.infer<typeof eventDetails>;

const calendar = calendarDetails.extend({ ...following.shape, id: z.string() });
export type AcademicCalendar = z.infer<typeof calendar>;

const event = eventDetails.extend({ id: z.string(), isImported: z.boolean() });
export type CalendarEvent = z.infer<typeof event>;

const calendars = z.object({ calendars: z.array(calendar), events: z.array(event) });
export type Calendars = z.infer<typeof calendars>;

export const calendarSpan = z.object({ from: day.optional(), to: day.optional() });
export type CalendarSpan = z.infer<typeof calendarSpan>;

export const calendarContracts = {
  'GET /calendars': {
    ...reading,
    summary: 'Read the academic calendars, with their events from a year ago on',
    response: calendars,
  },
  'PUT /calendars/:id': {
    ...editing,
    summary: 'Add or edit a calendar. A new address is read at once, and refused if that fails',
    body: calendarDetails,
  },
  'DELETE /calendars/:id': { ...editing, summary: 'Remove a calendar, with its events and free days' },
  'POST /calendars/:id/import': {
    ...editing,
    summary: 'Import an iCalendar file, in place of what was imported for that span before',
    query: importOptions.extend(calendarSpan.shape),
    uploadLimit: TIMETABLE_LIMIT,
    response: z.object({ events: z.number(), skipped }),
  },
  'PUT /calendar-events/:id': { ...editing, summary: 'Add or edit an event of a calendar', body: eventDetails },
  'DELETE /calendar-events/:id': { ...editing, summary: 'Remove an event of a calendar' },
} satisfies Contracts;
