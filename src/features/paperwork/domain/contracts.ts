import { z } from 'zod';
import { OFFICE, REGISTRARS, ROLES } from '#core/actor';
import { PDF } from '#core/answers';
import type { Contracts } from '#core/contract';
import { created, done, id, idParams, line, paragraphs, requiredLine } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { student } from '#features/advising/domain';
import { amount } from '#features/fees/domain';
import { GENERATED, REQUEST_STATES } from './steps';

const typeDetails = z.object({
  name: requiredLine(120),
  fee: amount.describe('For each copy, in minor units.'),
  generates: z.enum(GENERATED).nullable().describe('Null for one that the registrar makes by hand.'),
  question: line(200).describe('What the student must tell the registrar, and nobody else.'),
  isOffered: z.boolean(),
});

export type TypeDetails = z.infer<typeof typeDetails>;

const documentType = typeDetails.extend({ id: z.string() });

export type DocumentType = z.infer<typeof documentType>;

const asked = z.object({
  typeId: id,
  copies: z.number().int().min(1).max(20),
  note: paragraphs(1000),
  details: paragraphs(1000),
  language: z.enum(LANGUAGES),
});

export type Asked = z.infer<typeof asked>;

const state = z.enum(REQUEST_STATES);

const request = z.object({
  id: z.string(),
  person: student,
  name: z.string(),
  copies: z.number(),
  fee: z.number().describe('For all of them.'),
  note: z.string(),
  question: z.string(),
  details: z.string().nullable().describe('For the student and those with the role of registrar only.'),
  state,
  steps: z.array(z.object({ state, at: z.string(), by: z.string(), comment: z.string() })),
  next: z.array(state).describe('Where the caller can take it.'),
  hasFile: z.boolean(),
});

export type DocumentRequest = z.infer<typeof request>;

const step = z.object({
  state,
  comment: paragraphs(1000).default(''),
  isPaid: z.boolean().default(false).describe("With finance's approval, records a payment beside the charge."),
});

export type Step = z.output<typeof step>;

const issued = z.object({
  code: z.string(),
  issuer: z.string(),
  title: z.string(),
  holder: z.string(),
  day: z.string(),
  lines: z.array(z.string()),
});

export type IssuedDocument = z.infer<typeof issued>;

const area = 'documents';
const requests = z.object({ currency: z.string(), requests: z.array(request) });

export const paperworkContracts = {
  'GET /document-types': {
    summary: 'List the documents that can be requested',
    access: ROLES,
    area,
    response: z.object({ currency: z.string(), types: z.array(documentType) }),
  },
  'POST /document-types': {
    summary: 'Add a type of document',
    access: REGISTRARS,
    area,
    body: typeDetails,
    response: created,
  },
  'PUT /document-types/:id': {
    summary: 'Edit a type of document',
    access: REGISTRARS,
    area,
    params: idParams,
    body: typeDetails,
    response: done,
  },
  'GET /me/document-requests': { summary: "List one's own requests", access: ['student'], area, response: requests },
  'POST /me/document-requests': {
    summary: 'Request a document',
    access: ['student'],
    area,
    body: asked,
    response: created,
  },
  'GET /document-queue': {
    summary: "List the requests that wait for the caller's office, oldest first",
    access: OFFICE,
    area,
    query: z.object({ personId: id.optional().describe("For the registrar: all of one student's instead.") }),
    response: requests,
  },
  'POST /document-requests/:id/steps': {
    summary: 'Take a request to its next state',
    access: ROLES,
    area,
    params: idParams,
    body: step,
    response: done,
  },
  'GET /document-requests/:id/file': {
    summary: 'Download the generated document',
    access: ROLES,
    area,
    params: idParams,
    response: [PDF],
  },
  'GET /issued-document': {
    summary: 'Verify a document by its code',
    access: 'public',
    query: z.object({ code: z.string().max(500) }),
    response: issued,
  },
} satisfies Contracts;
