import { z } from 'zod';
import { ADMINISTRATORS, ROLES } from '#core/actor';
import { XLSX } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done } from '#core/fields';
import { LANGUAGES } from '#core/languages';

const series = z.object({
  name: z.enum(['registrations', 'use']),
  span: z.enum(['day', 'week', 'month', 'year']),
  counts: z.array(z.object({ from: z.string(), people: z.number() })),
});

export type Series = z.infer<typeof series>;

export const statisticsContracts = {
  'POST /me/use': { summary: 'Note that you have the app open today', access: ROLES, background: true, response: done },
  'GET /statistics': {
    summary: 'Count new accounts, and people who used the app',
    access: ADMINISTRATORS,
    response: z.object({ series: z.array(series) }),
  },
  'GET /statistics/export': {
    summary: 'Download those counts',
    access: ADMINISTRATORS,
    query: z.object({ language: z.enum(LANGUAGES).optional() }),
    response: [XLSX],
  },
} satisfies Contracts;
