import { z } from 'zod';
import { STAFF } from '#core/actor';
import { skippedRows } from '#core/answers';
import type { Contracts } from '#core/contract';
import { commaList, idParams, line, reason, zone } from '#core/fields';
import { STATUSES } from '#core/status';
import { TABLE_LIMITS } from '#core/table';
import { DATE_ORDERS } from '#core/written-time';
import { runCounts } from '#features/connections/domain';
import { tableReading } from '#features/rosters/domain';
import { MAX_SESSION_MINUTES } from '#features/sessions/domain';

export const markImportOptions = z.object({
  session: line(64).optional().describe('Its id, or its start such as 2026-03-02T09:00, for a file about one session.'),
  zone: zone.optional().describe("Of the times in the file. By default the site's."),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  minutes: z.coerce
    .number()
    .int()
    .min(1)
    .max(MAX_SESSION_MINUTES)
    .optional()
    .describe('Of new sessions whose end the file lacks. By default 60.'),
  statuses: commaList(z.string().regex(new RegExp(`^[^=]+=(${STATUSES.join('|')})$`), 'expected such as R=late'))
    .optional()
    .describe("What the file's own words mean."),
  matches: commaList(z.string().regex(/^[\da-f]{16}=[\da-f-]*$/))
    .optional()
    .describe("Who a meeting's names are, as key=personId. With no id it is nobody. They are remembered."),
  replace: z.stringbool().optional().describe('Also correct marks that were not imported.'),
  moodlePoints: z.stringbool().optional().describe('Give the class the points of Moodle.'),
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(200).optional(),
});
export type MarkImportOptions = z.infer<typeof markImportOptions>;

const markImport = z.object({
  format: z.enum(['report', 'moodle-report', 'moodle-sessions', 'moodle-marks', 'meeting']),
  recorded: z.number(),
  unchanged: z.number(),
  counts: runCounts,
  skipped: skippedRows,
  words: z
    .array(z.object({ text: z.string(), status: z.enum(STATUSES).nullable() }))
    .describe('The statuses as the file writes them.'),
  meeting: z
    .object({
      startsAt: z.string(),
      minutes: z.number(),
      presentFrom: z.number(),
      lateFrom: z.number(),
      people: z.array(z.object({ id: z.string(), name: z.string(), minutes: z.number(), status: z.enum(STATUSES) })),
      names: z
        .array(z.object({ key: z.string(), name: z.string(), personId: z.string().nullable(), isSettled: z.boolean() }))
        .describe('Those that fit nobody by themselves.'),
    })
    .nullable(),
});
export type MarkImport = z.infer<typeof markImport>;

const upload = { access: STAFF, params: idParams, query: markImportOptions, uploadLimit: TABLE_LIMITS.bytes };

export const markImportContracts = {
  'POST /classes/:id/mark-imports': {
    ...upload,
    summary: 'Import marks or sessions from Moodle, Adsum, Zoom or Teams',
    response: markImport,
  },
  'POST /classes/:id/mark-imports/preview': {
    ...upload,
    summary: 'Show what importing such a file would do',
    response: tableReading.extend({ result: markImport.nullable(), refusal: reason.nullable() }),
  },
} satisfies Contracts;
