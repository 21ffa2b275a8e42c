import { z } from 'zod';
import { ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { day, id, line, requiredLine, zone } from '#core/fields';
import { editing, importOptions, managing, reading, skipped } from '#features/guide/domain';
import { position } from '#features/places/domain';
import { BUS_LIMITS } from './limits';

const minutes = z.int().min(0).max(BUS_LIMITS.minutes);

const stopDetails = z.object({ name: requiredLine(200), position });
export type StopDetails = z.infer<typeof stopDetails>;

const stop = stopDetails.extend({ id: z.string() });
export type Stop = z.infer<typeof stop>;

const service = z.object({
  weekdays: z.array(z.int().min(1).max(7)).max(7),
  holidays: z.enum(['as-usual', 'never', 'always']).describe("Whether it runs on the site's free days."),
  firstDay: day.nullable().default(null),
  lastDay: day.nullable().default(null),
  extraDays: z.array(day).max(2000).default([]),
  exceptDays: z.array(day).max(2000).default([]),
  starts: z
    .array(minutes)
    .max(3000)
    .describe('When it leaves the first stop, in minutes of its day. These may pass 24:00.'),
});
export type Service = z.infer<typeof service>;

const direction = z.object({
  headsign: requiredLine(200),
  path: z.array(position).max(20_000).default([]).describe('Without one, straight lines join the stops.'),
  calls: z
    .array(z.object({ stopId: id, after: minutes.describe('Minutes after the first stop.') }))
    .min(2, 'it needs two stops')
    .max(500)
    .refine(
      (calls) => calls.every(({ after }, place) => after >= (calls[place - 1]?.after ?? 0)),
      'its minutes must not go back',
    ),
  services: z.array(service).max(500),
});
export type Direction = z.infer<typeof direction>;

const lineDetails = z.object({
  name: requiredLine(200),
  colour: z.string().regex(/^#[\da-f]{6}$/i),
  zone,
  takesRequests: z.boolean(),
  directions: z.array(direction).max(2000),
});
export type LineDetails = z.infer<typeof lineDetails>;

const busLine = lineDetails.extend({ id: z.string() });
export type BusLine = z.infer<typeof busLine>;

const network = z.object({
  lines: z.array(busLine),
  stops: z.array(stop),
  holidays: z.array(z.object({ firstDay: z.string(), lastDay: z.string() })),
});
export type BusNetwork = z.infer<typeof network>;

const run = z.object({ day, headsign: line(200), start: minutes });
export type Run = z.infer<typeof run>;

const demand = run.extend({ isOwn: z.boolean(), count: z.number().nullable().describe('Only for staff.') });
export type Demand = z.infer<typeof demand>;

export const busContracts = {
  'GET /buses': { ...reading, summary: 'Read all lines, stops and times', response: network },
  'PUT /bus-lines/:id': {
    ...editing,
    summary: 'Add or edit a line, with all its directions and times',
    body: lineDetails,
  },
  'DELETE /bus-lines/:id': { ...editing, summary: 'Remove a line, with the requests for its seats' },
  'PUT /bus-stops/:id': { ...editing, summary: 'Add or edit a stop', body: stopDetails },
  'DELETE /bus-stops/:id': { ...editing, summary: 'Remove a stop that no line calls at' },
  'POST /bus-imports': {
    ...managing,
    summary: 'Import a GTFS feed, in place of what the same agency gave before',
    query: importOptions,
    uploadLimit: BUS_LIMITS.bytes,
    response: z.object({ routes: z.number(), stops: z.number(), lastDay: z.string().nullable(), skipped }),
  },
  'GET /bus-lines/:id/seats': {
    ...editing,
    access: ROLES,
    summary: 'List your requests for seats, and for staff how many each bus has',
    response: z.object({ runs: z.array(demand) }),
  },
  'PUT /bus-lines/:id/seats': {
    ...editing,
    access: ROLES,
    summary: 'Request a seat, or take that back',
    body: run.extend({ isWanted: z.boolean() }),
  },
} satisfies Contracts;
