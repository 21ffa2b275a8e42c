import { z } from 'zod';
import { ADMINISTRATORS, ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, idParams, paragraphs, password, siteQuery } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { MAX_TEXT_LENGTH } from '#features/notifications/domain';
import { MAX_NOTICE_LENGTH } from './limits';

const version = z.int().min(1).max(1_000_000);
const texts = z.record(z.enum(LANGUAGES), paragraphs(MAX_NOTICE_LENGTH));
const notice = z.object({ version, texts, publishedAt: z.string() });

export type PrivacyNotice = z.infer<typeof notice>;

const standing = z.object({
  version: version.nullable().describe('Of the current notice.'),
  consent: z.object({ agrees: z.boolean(), at: z.string() }).nullable().describe('Your last word on that version.'),
  erasureRequestedAt: z.string().nullable(),
});

export type PrivacyStanding = z.infer<typeof standing>;

const months = z.int().min(1).max(1200).nullable().describe('In months. Null keeps for good.');
const retention = z.object({
  leavers: months,
  participants: months,
  notes: months,
  evidence: months,
  messages: months,
  community: months,
  audit: months,
});

const overview = z.object({
  versions: z.array(z.object({ version, publishedAt: z.string(), agreed: z.number(), declined: z.number() })),
  accounts: z.number(),
  requests: z.array(z.object({ id: z.string(), name: z.string(), requestedAt: z.string() })),
  retention,
});

export type PrivacyOverview = z.infer<typeof overview>;

const confirmation = z.object({ password: password.optional() });

export const privacyContracts = {
  'GET /privacy-notice': {
    summary: 'Read the current privacy notice, or an earlier version',
    access: 'public',
    query: siteQuery.extend({ version: z.coerce.number().pipe(version).optional() }),
    response: z.object({ notice: notice.nullable() }),
  },
  'POST /privacy-notice': {
    summary: 'Publish a new version, which everyone is asked about afresh',
    access: ADMINISTRATORS,
    body: z.object({ texts }),
    response: done,
  },
  'GET /me/privacy': {
    summary: 'Read your consent, and your request for erasure',
    access: ROLES,
    background: true,
    response: standing,
  },
  'PUT /me/consent': {
    summary: 'Agree to the current notice, or decline it',
    access: ROLES,
    body: z.object({ version, agrees: z.boolean() }),
    response: done,
  },
  'POST /me/erasure-request': {
    summary: 'Ask to be erased',
    access: ROLES,
    body: z.object({ password }),
    response: done,
  },
  'DELETE /me/erasure-request': { summary: 'Take that request back', access: ROLES, response: done },

  'GET /people/:id/data': {
    summary: 'Download all that is held about you, or as an administrator about anyone',
    access: ROLES,
    params: idParams,
    response: ['application/zip'],
  },
  'POST /people/:id/erase': {
    summary: "Erase a person's data for good. Their marks stay, under no name, so that totals and proofs hold",
    access: ADMINISTRATORS,
    params: idParams,
    body: confirmation,
    response: done,
  },
  'POST /people/:id/erasure-request/decline': {
    summary: 'Decline a request for erasure, with the reason that the person is told',
    access: ADMINISTRATORS,
    params: idParams,
    body: z.object({ reason: paragraphs(MAX_TEXT_LENGTH).min(1, 'it is empty') }),
    response: done,
  },
  'GET /privacy': {
    summary: 'Read the consents, requests and retention periods',
    access: ADMINISTRATORS,
    response: overview,
  },
  'PUT /retention': {
    summary: 'Set how long data is kept. What is older goes within a day',
    access: ADMINISTRATORS,
    body: retention.extend(confirmation.shape),
    response: done,
  },
} satisfies Contracts;
