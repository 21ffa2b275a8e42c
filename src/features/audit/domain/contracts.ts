import { z } from 'zod';
import { ADMINISTRATORS } from '#core/actor';
import { CSV, XLSX } from '#core/answers';
import type { Contracts } from '#core/contract';
import { day, line, reason } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { KINDS } from './describe';

const auditLine = z.object({
  position: z.number(),
  at: z.string(),
  actorKind: z.enum(['person', 'token', 'kiosk', 'command-line', 'stranger', 'server']),
  actorId: z.string().nullable(),
  actorName: z.string(),
  action: z.string(),
  subjectId: z.string().nullable(),
  subjectName: z.string(),
  refusal: z.string().nullable().describe("A problem's code."),
  detail: z.string(),
  hash: z.string(),
});

export type Line = z.infer<typeof auditLine>;

const filter = z.object({
  search: line(200).optional().describe('A person, a class, a token or words of an action.'),
  kind: z.enum(KINDS).optional(),
  refused: z.stringbool().optional(),
  from: day.optional(),
  to: day.optional().describe('The day after the last.'),
});

export type AuditFilter = z.infer<typeof filter>;

const exportOptions = filter.extend({ format: z.enum(['csv', 'xlsx']), language: z.enum(LANGUAGES).optional() });

export type AuditExport = z.infer<typeof exportOptions>;

const verdict = z.object({
  lines: z.number(),
  sealed: z.number().describe('How many of them the ledger vouches for.'),
  problem: reason.nullable(),
});

export type AuditVerdict = z.infer<typeof verdict>;

export const auditContracts = {
  'GET /audit': {
    summary: 'Search the audit log, newest first',
    access: ADMINISTRATORS,
    query: filter.extend({
      before: z.coerce
        .number()
        .int()
        .min(0)
        .max(2 ** 31 - 1)
        .optional(),
    }),
    response: z.object({ lines: z.array(auditLine), hasMore: z.boolean() }),
  },
  'GET /audit/export': {
    summary: 'Download lines of the audit log, with their hashes',
    access: ADMINISTRATORS,
    query: exportOptions,
    response: [CSV, XLSX],
  },
  'POST /audit/verify': {
    summary: "Check the audit log's chain, and its seals in the ledger",
    access: ADMINISTRATORS,
    response: verdict,
  },
} satisfies Contracts;
