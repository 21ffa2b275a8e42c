import { z } from 'zod';
import { BURSARS, ROLES } from '#core/actor';
import { skippedRows } from '#core/answers';
import type { Contracts } from '#core/contract';
import { day, done, id, idParams, line, reason, requiredLine } from '#core/fields';
import { TABLE_LIMITS } from '#core/table';
import { DATE_ORDERS } from '#core/written-time';
import { student } from '#features/advising/domain';
import { rosterOptions, tableReading } from '#features/rosters/domain';
import { MAX_AMOUNT, MAX_INSTALMENTS } from './money';

export const amount = z.number().int().min(0).max(MAX_AMOUNT).describe("In the currency's minor units.");

const kind = z.enum(['charge', 'payment']);
const written = z.object({
  kind,
  amount: amount.positive(),
  day: day.describe('When a charge is due, or a payment was made.'),
  description: line(200),
  reference: line(100),
});

const newLines = written.extend({
  id: z.guid().describe('Made by the sender. Sending the same again records nothing twice.'),
  personIds: z.array(id).min(1).max(500),
  instalments: z.number().int().min(1).max(MAX_INSTALMENTS).default(1).describe('Splits a charge by month.'),
  approved: z.boolean().default(false),
});

export type NewLines = z.output<typeof newLines>;

const feeLine = written.extend({
  id: z.string(),
  state: z.enum(['pending', 'approved', 'rejected']),
  reversesId: z.string().nullable().describe('The line that this one cancels. Its description is the reason.'),
  recordedBy: z.string(),
  decidedBy: z.string().nullable(),
});

export type FeeLine = z.infer<typeof feeLine>;

const standing = z.object({
  paid: z.number(),
  balance: z.number().describe('Below zero, it is in their favour.'),
  overdue: z.number(),
  due: z
    .array(z.object({ id: z.string(), day: z.string(), description: z.string(), amount: z.number() }))
    .describe('What is left of each charge.'),
});

export type Standing = z.infer<typeof standing>;

const currency = z.string().regex(/^[A-Z]{3}$/, 'expected a code such as EUR');

const statement = standing.extend({ person: student, currency, lines: z.array(feeLine) });

export type FeeStatement = z.infer<typeof statement>;

const feeQueue = z.object({
  currency,
  pending: z.array(feeLine.extend({ person: student })),
  overdue: z.array(student.extend({ overdue: z.number() })),
});

export type FeeQueue = z.infer<typeof feeQueue>;

const feeFileOptions = rosterOptions.pick({ encoding: true, sheet: true }).extend({
  kind: kind.optional().describe('For rows that do not say.'),
  dateOrder: z.enum(DATE_ORDERS).optional(),
});

export type FeeFileOptions = z.infer<typeof feeFileOptions>;

const feeImport = z.object({
  lines: z
    .array(written.extend({ row: z.number(), person: student }))
    .describe('The new ones, which wait for approval.'),
  known: z.number().describe('How many were imported before.'),
  skipped: skippedRows,
});

export type FeeImport = z.infer<typeof feeImport>;

const office = { access: BURSARS, area: 'fees' } as const;
const upload = { ...office, query: feeFileOptions, uploadLimit: TABLE_LIMITS.bytes };

export const feeContracts = {
  'GET /people/:id/fees': {
    summary: 'Read what a student has paid, and what is due when',
    access: ROLES,
    area: 'fees',
    params: idParams,
    response: statement,
  },
  'GET /fee-queue': { ...office, summary: 'List what waits for approval, and who is overdue', response: feeQueue },
  'GET /currency': {
    summary: 'Read the currency, and whether it can still change',
    access: BURSARS,
    response: z.object({ currency, isFixed: z.boolean() }),
  },
  'PUT /currency': {
    access: BURSARS,
    summary: 'Set the currency, before any amount is recorded',
    body: z.object({ currency }),
    response: done,
  },
  'POST /fee-lines': {
    ...office,
    summary: 'Record a charge or a payment for each of these students',
    body: newLines,
    response: done,
  },
  'POST /fee-decisions': {
    ...office,
    summary: 'Approve or reject charges and payments',
    body: z.object({ ids: z.array(id).min(1).max(20_000), approved: z.boolean() }),
    response: done,
  },
  'POST /fee-lines/:id/reverse': {
    ...office,
    summary: 'Cancel an approved line by a new one',
    params: idParams,
    body: z.object({ reason: requiredLine(200) }),
    response: done,
  },
  'POST /fee-imports': { ...upload, summary: 'Import charges and payments', response: feeImport },
  'POST /fee-imports/preview': {
    ...upload,
    summary: 'Show what an import would add',
    response: tableReading.extend({ result: feeImport.nullable(), refusal: reason.nullable() }),
  },
} satisfies Contracts;
