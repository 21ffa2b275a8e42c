import { z } from 'zod';
import type { Contracts } from '#core/contract';
import { done, line, password, reason } from '#core/fields';
import { DATE_ORDERS } from '#core/written-time';
import { previewQuery, runCounts, serviceAddress, settingUp } from '#features/connections/domain';
import { BUNDLE_LIMITS } from './limits';

const school = line(255).describe('Import only this school, by its sourcedId or name, into this site.');

export const bundleOptions = previewQuery.extend({
  school: school.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  allowRemovals: z.coerce
    .number()
    .int()
    .min(0)
    .optional()
    .describe('Confirms that up to this many people may be removed.'),
});
export type BundleOptions = z.infer<typeof bundleOptions>;

const bundleResult = z.object({
  people: z.number().describe('This and the next two count the rows of the bundle.'),
  classes: z.number(),
  enrolments: z.number(),
  sites: z.array(z.string()),
  counts: runCounts,
  removals: z.number().describe('People who leave the school or a class.'),
  needsConfirming: z.boolean(),
  skipped: z
    .array(z.object({ file: z.string(), row: z.number(), reason }))
    .describe(`The first ${BUNDLE_LIMITS.notes}.`),
});
export type BundleResult = z.infer<typeof bundleResult>;

const source = z.object({
  url: z.string().describe('Empty if it can no longer be decrypted.'),
  school,
  dateOrder: z.enum(DATE_ORDERS).nullable(),
});
export type BundleSource = z.infer<typeof source>;

const sourceChange = source.extend({
  url: serviceAddress,
  token: z
    .string()
    .trim()
    .max(4000)
    .regex(/^[!-~]*$/, 'expected no spaces or accents')
    .describe('A bearer token. Empty keeps the one stored for the same origin.'),
});
export type SourceChange = z.infer<typeof sourceChange>;

export const oneRosterContracts = {
  'POST /oneroster/imports': {
    ...settingUp,
    summary: 'Import a OneRoster 1.1 or 1.2 zip, bulk or delta',
    query: bundleOptions,
    uploadLimit: BUNDLE_LIMITS.bytes,
    response: bundleResult,
  },
  'GET /oneroster/source': {
    ...settingUp,
    summary: 'Read where bundles are fetched from each night',
    response: z.object({ source: source.nullable() }),
  },
  'PUT /oneroster/source': {
    ...settingUp,
    summary: 'Set where bundles are fetched from each night',
    body: sourceChange.extend({ password: password.optional() }),
    response: done,
  },
  'DELETE /oneroster/source': { ...settingUp, summary: 'Stop fetching bundles', response: done },
  'POST /oneroster/fetch': {
    ...settingUp,
    summary: 'Fetch the bundle and import it now',
    query: bundleOptions.pick({ dryRun: true, allowRemovals: true }),
    response: bundleResult,
  },
} satisfies Contracts;
