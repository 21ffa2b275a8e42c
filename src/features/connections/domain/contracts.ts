import { z } from 'zod';
import { ADMINISTRATORS, STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { idParams, line, reason } from '#core/fields';

const RUN_KINDS = ['oneroster', 'lti', 'ilias', 'marks'] as const;

const RUN_ACTIONS = ['import', 'nightly', 'roster', 'scores', 'publish', 'meeting'] as const;

const COUNTED = [
  'sites',
  'terms',
  'courses',
  'classes',
  'people',
  'changed',
  'enrolled',
  'ended',
  'archived',
  'guardians',
  'sessions',
  'marks',
  'scores',
  'rows',
  'skipped',
] as const;

/** What a run did, or in a preview would do. */
export const runCounts = z.partialRecord(z.enum(COUNTED), z.number());
export type RunCounts = z.infer<typeof runCounts>;

const run = z.object({
  id: z.string(),
  kind: z.enum(RUN_KINDS),
  action: z.enum(RUN_ACTIONS),
  className: z.string().nullable(),
  startedAt: z.string(),
  state: z.enum(['running', 'done', 'failed', 'interrupted']),
  percent: z.number().describe('How far it has come.'),
  counts: runCounts,
  failure: reason.nullable(),
});
export type Run = z.infer<typeof run>;

export const serviceAddress = line(2000).refine(
  (url) => /^https?:\/\/\S+$/i.test(url) && URL.canParse(url),
  'expected an address that begins with https://',
);

export const previewQuery = z.object({
  dryRun: z.stringbool().optional().describe('Tell what would happen, and change nothing.'),
});

export const settingUp = { access: ADMINISTRATORS, area: 'integrations' } as const;
export const connecting = { access: STAFF, area: 'integrations', params: idParams } as const;

const runs = z.object({ runs: z.array(run) });

export const connectionContracts = {
  'GET /runs': {
    summary: 'List the latest runs of one kind of connection',
    access: ADMINISTRATORS,
    query: z.object({ kind: z.enum(RUN_KINDS).optional() }),
    response: runs,
  },
  'GET /classes/:id/runs': {
    summary: "List a class's latest imports and exchanges",
    access: STAFF,
    params: idParams,
    response: runs,
  },
} satisfies Contracts;
