import { z } from 'zod';
import { SCHOLARS } from '#core/actor';
import type { Contracts } from '#core/contract';
import { day, done, line } from '#core/fields';

const slot = z.object({
  id: z.string(),
  title: z.string(),
  detail: z.string(),
  room: z.string(),
  startsAt: z.string(),
  endsAt: z.string(),
  isExam: z.boolean(),
  isOff: z.boolean().describe('Cancelled, or on a free day.'),
});
export type Slot = z.infer<typeof slot>;

const subject = z.object({ by: z.enum(['teacher', 'room', 'group']), key: line(200) });
export type Subject = z.infer<typeof subject>;

const choices = z.object({
  subjects: z.array(
    subject.extend({ name: z.string(), heading: z.string().describe('For a group, its plan and level.') }),
  ),
});
export type Choices = z.infer<typeof choices>;

const own = { access: SCHOLARS, area: 'planner' } as const;

export const scheduleContracts = {
  'GET /schedules': {
    ...own,
    summary: 'List the teachers, rooms and home groups that have a timetable',
    response: choices,
  },
  'GET /schedule': {
    ...own,
    summary: "Read a week of a teacher's, room's or home group's timetable",
    query: subject.extend({ firstDay: day }),
    response: z.object({ slots: z.array(slot) }),
  },
  'GET /me/calendar-feed': {
    ...own,
    summary: 'Tell whether you have a calendar feed',
    response: z.object({ createdAt: z.string().nullable() }),
  },
  'POST /me/calendar-feed': {
    ...own,
    summary: 'Make a private calendar feed, which ends any before. Its key is shown once',
    response: z.object({ key: z.string() }),
  },
  'DELETE /me/calendar-feed': { ...own, summary: 'End your calendar feed', response: done },
  'GET /calendar.ics': {
    summary: "Read a person's timetable, by the key of their feed",
    access: 'public',
    query: z.object({ key: line(100) }),
    response: ['text/calendar'],
  },
} satisfies Contracts;
