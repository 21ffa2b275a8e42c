import { z } from 'zod';
import { EVENT_READERS, ORGANISERS } from '#core/actor';
import { PDF } from '#core/answers';
import type { Contracts } from '#core/contract';
import { created, day, done, idParams, line, requiredLine } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { MAX_BATCH_PASSES } from './limits';

const needed = z.number().int().min(1).max(1_000_000).nullable();

const campaignDetails = z.object({
  name: requiredLine(120),
  firstDay: day,
  lastDay: day,
  visitsNeeded: needed.describe('Either of these earns the certificate. With neither, there is none.'),
  pointsNeeded: needed,
});

export type CampaignDetails = z.infer<typeof campaignDetails>;

export const campaign = campaignDetails.extend({ id: z.string() });

export type Campaign = z.infer<typeof campaign>;

const batchDetails = z.object({
  school: requiredLine(120),
  category: line(60).describe("Such as a year or grade, for events' audiences."),
  size: z.number().int().min(1).max(MAX_BATCH_PASSES),
});

export type BatchDetails = z.infer<typeof batchDetails>;

const batch = batchDetails.extend({
  id: z.string(),
  firstSerial: z.number().describe("A school's passes are numbered on from batch to batch."),
  used: z.number(),
  blocked: z.array(z.number()),
});

export type Batch = z.infer<typeof batch>;

const listed = z.object({ id: z.string(), name: z.string(), canManage: z.boolean() });

export type ListedProgramme = z.infer<typeof listed>;

const programme = listed.extend({ campaigns: z.array(campaign), batches: z.array(batch) });

export type Programme = z.infer<typeof programme>;

const printOptions = z.object({
  form: z.enum(['passes', 'list']).default('passes').describe('The list has room for the school to write the names.'),
  serial: z.coerce.number().int().optional().describe('Only this one, to replace a lost print.'),
  language: z.enum(LANGUAGES).default('en'),
});

export type PrintOptions = z.infer<typeof printOptions>;

const named = z.object({ name: requiredLine(120) });
const reading = { access: EVENT_READERS, area: 'events' } as const;
const managing = { access: ORGANISERS, area: 'events', params: idParams } as const;

export const programmeContracts = {
  'GET /programmes': {
    ...reading,
    summary: 'List the programmes',
    response: z.object({ programmes: z.array(listed) }),
  },
  'POST /programmes': {
    summary: 'Start a programme of anonymous passes',
    access: ORGANISERS,
    area: 'events',
    body: named,
    response: created,
  },
  'GET /programmes/:id': {
    ...reading,
    summary: 'Read a programme with its campaigns and batches',
    params: idParams,
    response: programme,
  },
  'PUT /programmes/:id': { ...managing, summary: 'Rename a programme', body: named, response: done },
  'POST /programmes/:id/campaigns': {
    ...managing,
    summary: 'Add a campaign',
    body: campaignDetails,
    response: created,
  },
  'PUT /campaigns/:id': { ...managing, summary: 'Edit a campaign', body: campaignDetails, response: done },
  'DELETE /campaigns/:id': { ...managing, summary: 'Remove a campaign that has given no certificate', response: done },
  'POST /programmes/:id/batches': {
    ...managing,
    summary: 'Issue passes for a school',
    body: batchDetails,
    response: created,
  },
  'GET /batches/:id/print': {
    ...managing,
    summary: 'Print a batch of passes',
    scope: 'all',
    query: printOptions,
    response: [PDF],
  },
  'PUT /batches/:id/blocked': {
    ...managing,
    summary: 'Say which passes of a batch are blocked',
    body: z.object({ serials: z.array(z.number().int()).max(MAX_BATCH_PASSES) }),
    response: done,
  },
} satisfies Contracts;
