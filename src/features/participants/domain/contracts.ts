import { z } from 'zod';
import { ADMINISTRATORS } from '#core/actor';
import type { Contracts } from '#core/contract';
import { day, done, idParams, line, paragraphs, password, requiredLine } from '#core/fields';
import { DATE_ORDERS } from '#core/written-time';
import { SEXES } from './details';
import { ACCEPTABLE_TYPES, DOCUMENT_TYPES, MAX_NUMBER_LENGTH } from './documents';

const consentText = paragraphs(2000);

const idDocument = z.object({
  type: z.enum(DOCUMENT_TYPES),
  number: z
    .string()
    .max(MAX_NUMBER_LENGTH)
    .regex(/^[A-Z\d-]+$/, 'expected capitals and digits, without separators'),
});

export const details = z.object({
  name: requiredLine(200).nullable(),
  sex: z.enum(SEXES).nullable(),
  birthDate: day.nullable(),
  category: requiredLine(60).nullable(),
});

const knownDetails = details.extend({ birthDate: z.string().nullable() });

export const visitor = idDocument
  .extend({
    salt: z.string().min(16).max(64),
    details: details.optional(),
    consentText: consentText.optional().describe('The words that they agreed to.'),
  })
  .describe('Who came. It is stored encrypted beside the ledger, so that it can be erased.');

export type Visitor = z.infer<typeof visitor>;

export const participant = knownDetails.extend({
  id: z.string(),
  type: z.enum(DOCUMENT_TYPES),
  number: z.string().nullable().describe('Null without consent, once anonymised, and for a pass.'),
  consentedAt: z.string().nullable(),
  consentText: z.string().nullable(),
});

export type Participant = z.infer<typeof participant>;

export const documentSettings = z.object({
  types: z.array(z.enum(ACCEPTABLE_TYPES)).max(ACCEPTABLE_TYPES.length),
  pattern: line(300).describe('A regular expression whose first group is the number in a scanned code.'),
  consentText: consentText.describe('What people are asked to agree to. Empty for the usual words.'),
});

export type DocumentSettings = z.infer<typeof documentSettings>;

const serviceUrl = z
  .string()
  .trim()
  .max(500)
  .regex(
    /^(https:\/\/[^/{}\s]+|http:\/\/(localhost|127\.0\.0\.1)(:\d+)?)(\/\S*)?$/,
    'expected an address that uses HTTPS',
  )
  .refine((text) => URL.canParse(text), 'expected a web address');

const fieldPaths = line(200).describe('Paths in the answer, such as `data.0.name`, with spaces between them.');

export const identityService = z.object({
  tokenUrl: serviceUrl,
  clientId: requiredLine(200),
  scope: line(200),
  sendsSecretIn: z.enum(['header', 'body']),
  lookupUrl: serviceUrl.includes('{number}', 'expected {number} where the number goes'),
  types: z.array(z.enum(ACCEPTABLE_TYPES)).min(1).max(ACCEPTABLE_TYPES.length),
  namePaths: fieldPaths,
  sexPath: fieldPaths,
  birthDatePath: fieldPaths,
  categoryPath: fieldPaths,
  femaleValues: line(100).describe('With commas between them. `M` is a man in English and a woman in Spanish.'),
  maleValues: line(100),
  dateOrder: z.enum(DATE_ORDERS).describe('For dates that do not begin with the year.'),
});

export type IdentityService = z.infer<typeof identityService>;

const serviceDraft = identityService.extend({
  clientSecret: z.string().max(500).describe('Empty keeps the stored one.'),
});

export type ServiceDraft = z.infer<typeof serviceDraft>;

export const serviceState = z.object({
  service: identityService.nullable(),
  waiting: z.number().describe('Participants whose details are still to be asked for.'),
  failedAt: z.string().nullable(),
  failure: z.string().nullable(),
});

export type ServiceState = z.infer<typeof serviceState>;

const common = { access: ADMINISTRATORS, area: 'events' } as const;

export const participantContracts = {
  'GET /document-settings': {
    ...common,
    summary: 'Read which documents are taken at doors, and how',
    response: documentSettings,
  },
  'PUT /document-settings': {
    ...common,
    summary: 'Set which documents are taken at doors, and how',
    body: documentSettings,
    response: done,
  },
  'GET /identity-service': {
    ...common,
    summary: 'Read the identity service, without its secret',
    response: serviceState,
  },
  'PUT /identity-service': { ...common, summary: 'Set up the identity service', body: serviceDraft, response: done },
  'DELETE /identity-service': { ...common, summary: 'Stop using the identity service', response: done },
  'POST /identity-service/test': {
    ...common,
    summary: 'Look a document up with these settings, and store nothing',
    body: z.object({ service: serviceDraft, document: idDocument }),
    response: z.object({
      details: knownDetails.nullable(),
      paths: z.array(z.string()).describe('Those that the answer has.'),
    }),
  },
  'POST /participants/find': {
    summary: 'Find a participant by their document',
    access: ADMINISTRATORS,
    scope: 'read',
    body: idDocument,
    response: participant,
  },
  'POST /participants/:id/forget': {
    summary: 'Anonymise a participant, which keeps sex, year of birth and category, or erase them',
    access: ADMINISTRATORS,
    params: idParams,
    body: z.object({ how: z.enum(['anonymise', 'erase']), password: password.optional() }),
    response: done,
  },
} satisfies Contracts;
