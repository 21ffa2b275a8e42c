import { z } from 'zod';
import { ROLES, STAFF, SUPERVISORS } from '#core/actor';
import { PDF, skippedRows } from '#core/answers';
import type { Contracts } from '#core/contract';
import { created, done, id, idParams, reason } from '#core/fields';
import { TABLE_LIMITS } from '#core/table';
import { listedPerson } from '#features/people/domain';
import { rosterOptions, tableReading } from '#features/rosters/domain';
import { KEY_PATTERN, READER_KINDS } from './keys';
import { BLOCK_REASONS, MOST_PRINTED } from './limits';

export const cardKey = z
  .string()
  .regex(KEY_PATTERN, 'expected a key such as chip:04A224B2C35E80 or code:K7QF3M9XW2TB')
  .describe('`chip:` and the id in capital hexadecimal, in the order that the chip sends it; or `code:` and the text.');

export const heldCard = z.object({ key: z.string(), personId: z.string() });
export type HeldCard = z.infer<typeof heldCard>;

const blocked = z.enum(BLOCK_REASONS).nullable();
export type Blocked = z.infer<typeof blocked>;

const card = heldCard.extend({ id: z.string(), issuedAt: z.string(), blocked, blockedAt: z.string().nullable() });
export type Card = z.infer<typeof card>;

const holder = listedPerson.extend({ cards: z.array(card) });
export type Holder = z.infer<typeof holder>;

export const cardImportOptions = rosterOptions.pick({ encoding: true, sheet: true, dryRun: true }).extend({
  spelling: z.enum(READER_KINDS).optional().describe('How the cards are written. Only digits can be any of these.'),
});
export type CardImportOptions = z.infer<typeof cardImportOptions>;

const importResult = z.object({
  cards: z.array(
    z.object({
      row: z.number(),
      name: z.string(),
      key: z.string(),
      outcome: z.enum(['added', 'blocked', 'unchanged']),
    }),
  ),
  added: z.number(),
  blocked: z.number(),
  skipped: skippedRows,
});
export type CardImportResult = z.infer<typeof importResult>;

const importPreview = tableReading.extend({ result: importResult.nullable(), refusal: reason.nullable() });
export type CardImportPreview = z.infer<typeof importPreview>;

const area = 'cards';
const upload = { area, access: SUPERVISORS, query: cardImportOptions, uploadLimit: TABLE_LIMITS.bytes } as const;

export const cardContracts = {
  'GET /people/:id/cards': {
    area,
    summary: "List a person's cards",
    access: ROLES,
    params: idParams,
    response: holder.extend({ mayIssue: z.boolean() }),
  },
  'POST /people/:id/cards': {
    area,
    summary: 'Issue a card, or block the document number that a lost card has on it',
    access: STAFF,
    params: idParams,
    body: z.object({ key: cardKey, blocked: blocked.default(null) }),
    response: created,
  },
  'GET /classes/:id/cards': {
    area,
    summary: "List a class's people with their cards",
    access: STAFF,
    params: idParams,
    response: z.object({ holders: z.array(holder) }),
  },
  'PUT /cards/:id/blocked': {
    area,
    summary: 'Block a card, which its holder may do too, or let it in again',
    access: ROLES,
    params: idParams,
    body: z.object({ blocked }),
    response: done,
  },
  'DELETE /cards/:id': {
    area,
    summary: 'Take a card back, so that it can be issued again',
    access: STAFF,
    params: idParams,
    response: done,
  },
  'GET /blocked-cards': {
    area,
    summary: 'Read the block list, latest first',
    access: SUPERVISORS,
    response: z.object({ cards: z.array(card.extend({ name: z.string() })) }),
  },
  'POST /cards/known': {
    area,
    summary: 'Say which of these keys are issued, to calibrate a reader',
    access: STAFF,
    scope: 'read',
    body: z.object({ keys: z.array(cardKey).max(30) }),
    response: z.object({ keys: z.array(z.string()) }),
  },
  'POST /card-sheets': {
    area,
    summary: 'Print cards with photo and QR code. Whoever has no printed code is issued one',
    access: STAFF,
    body: z.object({ personIds: z.array(id).min(1).max(MOST_PRINTED) }),
    response: [PDF],
  },
  'POST /cards/import': { summary: 'Import a list of cards', ...upload, response: importResult },
  'POST /cards/import/preview': {
    summary: 'Show how a list of cards is read and what importing it would do',
    ...upload,
    response: importPreview,
  },
} satisfies Contracts;
