import { z } from 'zod';
import { ADMINISTRATORS, STAFF } from '#core/actor';
import { named } from '#core/answers';
import type { Contracts } from '#core/contract';
import { commaList, day, idParams, reason } from '#core/fields';
import { TABLE_LIMITS } from '#core/table';
import { COLUMN_MEANINGS, LISTED_ROLES, RESOLUTIONS } from './roster';

const rowNumber = z.coerce.number().int().min(0);

export const rosterOptions = z.object({
  since: day
    .optional()
    .describe("When new members start. Without it: no start date on a class's first list, else today."),
  removeMissing: z.stringbool().optional().describe('Make today the last day of members who are not on the list.'),
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(200).optional(),
  headerRow: rowNumber.optional().describe('0 for a list without one.'),
  columns: commaList(z.enum(COLUMN_MEANINGS)).optional().describe('What each column means, from the left.'),
  samePerson: commaList(rowNumber).optional().describe('Rows in conflict that are the known person after all.'),
  differentPerson: commaList(rowNumber).optional().describe('Rows that only share an e-mail address with someone.'),
  dryRun: z.stringbool().optional(),
});
export type RosterOptions = z.infer<typeof rosterOptions>;

export const peopleImportOptions = rosterOptions
  .omit({ since: true, removeMissing: true })
  .extend({ role: z.enum(LISTED_ROLES).describe('Everyone on the list gets it, and keeps their others.') });
export type PeopleImportOptions = z.infer<typeof peopleImportOptions>;

export const guardianImportOptions = rosterOptions.pick({ encoding: true, sheet: true, dryRun: true });
export type GuardianImportOptions = z.infer<typeof guardianImportOptions>;

const rosterResult = z.object({
  people: z.array(
    z.object({
      id: z.string(),
      row: z.number(),
      externalId: z.string().nullable(),
      name: z.string(),
      email: z.string().nullable(),
      group: z.string().nullable(),
      outcome: z.enum(['added', 'updated', 'unchanged']),
      warning: reason.nullable(),
    }),
  ),
  added: z.number().describe('People who joined the class, or got the role.'),
  updated: z.number().describe('People whose details or group changed.'),
  removed: z.number(),
  skipped: z.array(
    z.object({
      row: z.number(),
      reason,
      resolutions: z.array(z.enum(RESOLUTIONS)).describe('For a conflict, the answers that would settle it.'),
    }),
  ),
  missing: z.array(named).describe('Members who are not on the list.'),
  guessedEncoding: z.string().nullable().describe('Set when nothing in the file settled its encoding.'),
});
export type RosterResult = z.infer<typeof rosterResult>;

export const tableReading = z.object({
  encoding: z.string().nullable(),
  encodingGuessed: z.boolean(),
  sheets: z.array(z.string()),
  sheet: z.string().nullable(),
});
export type TableReading = z.infer<typeof tableReading>;

const rosterPreview = tableReading.extend({
  topRows: z.array(z.object({ number: z.number(), cells: z.array(z.string()) })),
  headerRow: z.number().nullable(),
  columns: z.array(z.object({ heading: z.string(), samples: z.array(z.string()), meaning: z.enum(COLUMN_MEANINGS) })),
  result: rosterResult.nullable(),
  refusal: reason.nullable().describe('Why there is no result with these columns.'),
});
export type RosterPreview = z.infer<typeof rosterPreview>;

const guardianImport = z.object({
  guardians: z.array(
    z.object({
      row: z.number(),
      name: z.string(),
      email: z.string().nullable(),
      phone: z.string().nullable(),
      student: z.string(),
      outcome: z.enum(['added', 'updated', 'unchanged']),
    }),
  ),
  added: z.number().describe('Links between a student and a guardian.'),
  updated: z.number().describe('Guardians whose address or phone changed.'),
  skipped: z.array(z.object({ row: z.number(), reason })),
});
export type GuardianImport = z.infer<typeof guardianImport>;

const guardianPreview = tableReading.extend({ result: guardianImport.nullable(), refusal: reason.nullable() });
export type GuardianPreview = z.infer<typeof guardianPreview>;

const siteUpload = { access: ADMINISTRATORS, uploadLimit: TABLE_LIMITS.bytes };
const upload = { access: STAFF, params: idParams, query: rosterOptions, uploadLimit: TABLE_LIMITS.bytes };

export const rosterContracts = {
  'POST /classes/:id/roster': { summary: 'Import a class list', ...upload, response: rosterResult },
  'POST /classes/:id/roster/preview': {
    summary: 'Show how a class list is read and what importing it would do',
    ...upload,
    response: rosterPreview,
  },
  'POST /people-imports': {
    summary: 'Import a list of people who have one role, outside any class',
    ...siteUpload,
    query: peopleImportOptions,
    response: rosterResult,
  },
  'POST /people-imports/preview': {
    summary: 'Show how a list of people is read and what importing it would do',
    ...siteUpload,
    query: peopleImportOptions,
    response: rosterPreview,
  },
  'POST /guardian-imports': {
    summary: "Import a list of students' guardians",
    ...siteUpload,
    query: guardianImportOptions,
    response: guardianImport,
  },
  'POST /guardian-imports/preview': {
    summary: 'Show how a list of guardians is read and what importing it would do',
    ...siteUpload,
    query: guardianImportOptions,
    response: guardianPreview,
  },
} satisfies Contracts;
