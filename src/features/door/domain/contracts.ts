import { z } from 'zod';
import { DOORKEEPERS, EVENT_READERS, EVENT_STAFF, ORGANISERS } from '#core/actor';
import { CSV, PDF, pageOf, XLSX } from '#core/answers';
import type { Contracts } from '#core/contract';
import { day, done, id, idParams, line } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { audience, sitting } from '#features/events/domain';
import { admission, OBJECTIONS, verdict } from '#features/marks/domain';
import { details, documentSettings, participant } from '#features/participants/domain';

const remark = z.enum([...OBJECTIONS, 'check-digit', 'blocked']);

export type Remark = z.infer<typeof remark>;

const doorSitting = sitting.extend({
  ...audience.shape,
  eventId: z.string(),
  name: z.string(),
  place: z.string(),
  programmeId: z.string().nullable(),
  cancelled: z.boolean(),
  capacity: z.number().nullable(),
  admitted: z.number(),
});

export type DoorSitting = z.infer<typeof doorSitting>;

const doors = z.object({ now: z.string(), settings: documentSettings, sittings: z.array(doorSitting) });

export type Doors = z.infer<typeof doors>;

const doorAnswer = z.object({
  verdict: verdict.describe('A refusal as `already-in` has the first time in `values.at`.'),
  name: z.string().nullable().describe('Of someone who is in. For a pass, its alias.'),
  remarks: z.array(remark),
});

export type DoorAnswer = z.infer<typeof doorAnswer>;

const attendee = z.object({
  id: z.string().describe('Of the admission.'),
  at: z.string(),
  participant,
  alias: z.string().nullable(),
  school: z.string().nullable(),
  age: z.number().nullable(),
  isAwaited: z.boolean().describe('The identity service has yet to be asked about them.'),
  scannedBy: z.string(),
  remarks: z.array(remark),
  overrides: z.array(remark),
});

export type Attendee = z.infer<typeof attendee>;

const attendeeFilter = z.object({
  search: line(100).optional().describe('A name, an alias or a whole document number.'),
  flagged: z.boolean().optional(),
  after: id.optional().describe('The last admission of the page before.'),
});

export type AttendeeFilter = z.infer<typeof attendeeFilter>;

const arrivals = z.object({
  minutesEach: z.number(),
  counts: z.array(z.object({ from: z.string(), people: z.number() })),
  excess: z.number().describe('How many more are in than the capacity allows.'),
  awaited: z.number().describe('How many the identity service has yet to be asked about. None if there is no service.'),
});

export type Arrivals = z.infer<typeof arrivals>;

const reportOptions = z.object({
  format: z.enum(['csv', 'xlsx', 'pdf']),
  language: z.enum(LANGUAGES).default('en'),
  eventId: id.optional().describe("Without it, all of one's events."),
  firstDay: day.optional(),
  lastDay: day.optional(),
});

export type ReportOptions = z.infer<typeof reportOptions>;

const reading = { access: EVENT_READERS, area: 'events' } as const;
const managing = { access: ORGANISERS, area: 'events', params: idParams } as const;

export const doorContracts = {
  'GET /doors': {
    summary: 'Fetch what a device needs to admit people, with no network too',
    access: DOORKEEPERS,
    area: 'events',
    background: true,
    response: doors,
  },
  'GET /doors/live': {
    summary: 'Stream a word whenever an event or its count changes',
    access: EVENT_STAFF,
    area: 'events',
    background: true,
    response: ['text/event-stream'],
  },
  'POST /admissions': {
    summary: 'Ask to admit someone now. What was decided offline goes to `POST /entries`',
    access: DOORKEEPERS,
    area: 'events',
    scope: 'marks',
    body: admission,
    response: doorAnswer,
  },
  'POST /sittings/:id/attendees': {
    ...reading,
    summary: 'List who was admitted, latest first. It is a POST so that no log gets a number from its address',
    params: idParams,
    scope: 'read',
    body: attendeeFilter,
    response: pageOf(attendee),
  },
  'GET /sittings/:id/arrivals': {
    ...reading,
    summary: 'Count arrivals over time',
    params: idParams,
    response: arrivals,
  },
  'PUT /admissions/:id/details': {
    ...managing,
    summary: "Fill in a participant's details by hand",
    body: details,
    response: done,
  },
  'DELETE /admissions/:id': { ...managing, summary: 'Withdraw an admission, by a new entry', response: done },
  'POST /identity-lookups': {
    summary: 'Ask the identity service now for the details that are missing',
    access: ORGANISERS,
    area: 'events',
    response: z.object({ asked: z.number() }),
  },
  'GET /event-report': {
    ...reading,
    summary: 'Download who attended',
    query: reportOptions,
    response: [CSV, XLSX, PDF],
  },
} satisfies Contracts;
