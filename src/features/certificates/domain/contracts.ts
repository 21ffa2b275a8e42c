import { z } from 'zod';
import { ORGANISERS } from '#core/actor';
import { PDF } from '#core/answers';
import type { Contracts } from '#core/contract';
import { id, idParams } from '#core/fields';
import { LANGUAGES } from '#core/languages';

const certificate = z.object({
  code: z.string(),
  kind: z.enum(['event', 'campaign']),
  issuer: z.string(),
  holder: z.string().describe("A name, or a pass's alias."),
  isAlias: z.boolean(),
  subject: z.string(),
  firstDay: z.string(),
  lastDay: z.string(),
  visits: z.number().describe("A campaign's events, or an event's sittings."),
  points: z.number(),
});

export type Certificate = z.infer<typeof certificate>;

export const certificateContracts = {
  'GET /certificate': {
    summary: 'Verify a certificate by its code',
    access: 'public',
    query: z.object({ code: z.string().max(500) }),
    response: certificate,
  },
  'POST /events/:id/certificates': {
    summary: 'Issue certificates to those who attended and have a name, as one PDF',
    access: ORGANISERS,
    area: 'events',
    params: idParams,
    body: z.object({
      language: z.enum(LANGUAGES).default('en'),
      participantId: id.optional().describe('For one of them only.'),
    }),
    response: [PDF],
  },
} satisfies Contracts;
