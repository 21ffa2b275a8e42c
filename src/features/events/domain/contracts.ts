import { z } from 'zod';
import { EVENT_READERS, ORGANISERS } from '#core/actor';
import { named, pageOf } from '#core/answers';
import type { Contracts } from '#core/contract';
import {
  clockTime,
  created,
  day,
  done,
  id,
  idParams,
  line,
  paragraphs,
  reason,
  requiredLine,
  siteQuery,
} from '#core/fields';
import { TIMETABLE_LIMIT, timetableOptions } from '#features/sessions/domain';
import { MAX_DESCRIPTION_LENGTH, MAX_SITTINGS } from './limits';

const age = z.number().int().min(0).max(130).nullable();

export const audience = z.object({
  minAge: age,
  maxAge: age,
  categories: z.array(requiredLine(60)).max(30).describe('None means all.'),
});

export type Audience = z.infer<typeof audience>;

const announced = audience.extend({
  name: requiredLine(200),
  description: paragraphs(MAX_DESCRIPTION_LENGTH),
  place: line(200),
  inCharge: line(200),
  kind: line(60),
  points: z.number().int().min(0).max(10_000),
  capacity: z.number().int().min(1).max(1_000_000).nullable().describe('For each sitting.'),
  cancelled: z.boolean(),
});

const settings = announced.extend({
  programmeId: id.nullable(),
  isPublic: z.boolean(),
  givesCertificates: z.boolean(),
});

export type EventSettings = z.infer<typeof settings>;

const wallTime = z.object({ day, time: clockTime });

const eventDetails = settings.extend({
  ownerId: id.optional().describe('An administrator can hand it to another organiser.'),
  sittings: z
    .array(z.object({ id: id.optional(), starts: wallTime, ends: wallTime }))
    .min(1)
    .max(MAX_SITTINGS)
    .describe("In the site's time zone."),
});

export type EventDetails = z.infer<typeof eventDetails>;

export const sitting = z.object({ id: z.string(), startsAt: z.string(), endsAt: z.string() });

export type Sitting = z.infer<typeof sitting>;

export const publicEvent = announced.extend({ id: z.string(), sittings: z.array(sitting).describe('The next few.') });

export type PublicEvent = z.infer<typeof publicEvent>;

const figures = z.object({
  signUps: z.number(),
  attendance: z.number().describe('Each person once, however many sittings they came to.'),
  ratings: z.number(),
  rating: z.number().nullable().describe('The mean, from 1 to 5.'),
});

export type Figures = z.infer<typeof figures>;

const wholeEvent = settings.extend({
  ...figures.shape,
  id: z.string(),
  ownerId: z.string().nullable(),
  canManage: z.boolean(),
  sittings: z.array(sitting.extend({ admitted: z.number() })),
});

export type WholeEvent = z.infer<typeof wholeEvent>;

const listedEvent = announced
  .pick({ name: true, place: true, kind: true, cancelled: true })
  .extend({ ...figures.shape, ...sitting.shape, rank: z.number() });

export type ListedEvent = z.infer<typeof listedEvent>;

const eventFilter = z.object({
  show: z.enum(['coming', 'past', 'attendance', 'rating']).default('coming').describe('The last two rank them all.'),
  search: line(100).optional(),
  after: z.coerce.number().int().min(0).default(0).describe('The rank of the last one on the page before.'),
});

export type EventFilter = z.infer<typeof eventFilter>;

const presets = z.object({
  programmeId: id.optional(),
  kind: line(60).optional(),
  points: z.coerce.number().int().min(0).max(10_000).optional(),
});

export const eventImportOptions = timetableOptions.omit({ groupId: true }).extend(presets.shape);

export type EventImportOptions = z.infer<typeof eventImportOptions>;

const eventImport = z.object({
  events: z.array(
    z.object({
      name: z.string(),
      place: z.string(),
      startsAt: z.string(),
      sittings: z.number(),
      outcome: z.enum(['added', 'updated', 'unchanged']),
    }),
  ),
  skipped: z.array(z.object({ title: z.string(), reason })),
});

export type EventImport = z.infer<typeof eventImport>;

const feedDetails = presets.extend({
  url: z
    .string()
    .trim()
    .max(1000)
    .regex(/^(https?|webcal):\/\/\S+$/i, 'expected a web address')
    .refine((text) => URL.canParse(text), 'expected a web address'),
});

export type FeedDetails = z.infer<typeof feedDetails>;

const feed = z.object({
  id: z.string(),
  url: z.string(),
  readAt: z.string(),
  failure: reason.nullable().describe('Why the last try failed.'),
});

export type Feed = z.infer<typeof feed>;

const choices = z.object({
  kinds: z.array(z.string()),
  categories: z.array(z.string()),
  organisers: z.array(named).describe('For an administrator.'),
});

export type EventChoices = z.infer<typeof choices>;

const reading = { access: EVENT_READERS, area: 'events' } as const;
const managing = { access: ORGANISERS, area: 'events' } as const;

export const eventContracts = {
  'GET /whats-on': {
    summary: 'List the public events that are coming up',
    access: 'public',
    query: siteQuery,
    response: z.object({ zone: z.string(), hasPasses: z.boolean(), events: z.array(publicEvent) }),
  },
  'GET /events': {
    ...reading,
    summary: "List or rank one's events",
    query: eventFilter,
    response: pageOf(listedEvent),
  },
  'POST /events': {
    ...managing,
    summary: 'Create an event',
    body: eventDetails,
    response: created,
  },
  'GET /events/:id': { ...reading, summary: 'Read an event with its figures', params: idParams, response: wholeEvent },
  'PUT /events/:id': {
    ...managing,
    summary: 'Edit or cancel an event',
    params: idParams,
    body: eventDetails,
    response: done,
  },
  'GET /event-choices': { ...managing, summary: 'List the kinds, categories and organisers in use', response: choices },
  'POST /event-imports': {
    ...managing,
    summary: 'Import events from an iCalendar file',
    query: eventImportOptions,
    uploadLimit: TIMETABLE_LIMIT,
    response: eventImport,
  },
  'GET /event-feeds': {
    ...managing,
    summary: 'List the calendars that are followed',
    response: z.object({ feeds: z.array(feed) }),
  },
  'POST /event-feeds': {
    ...managing,
    summary: 'Import events from an iCalendar address, now and every hour',
    query: timetableOptions.pick({ dryRun: true }),
    body: feedDetails,
    response: eventImport,
  },
  'DELETE /event-feeds/:id': {
    ...managing,
    summary: 'Stop following a calendar. Its events stay',
    params: idParams,
    response: done,
  },
} satisfies Contracts;
