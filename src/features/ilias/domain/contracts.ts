import { z } from 'zod';
import { STAFF, SUPERVISORS } from '#core/actor';
import { CSV, skippedRows } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done, password, requiredLine } from '#core/fields';
import { connecting, previewQuery, runCounts, serviceAddress, settingUp } from '#features/connections/domain';

const server = z.object({ url: serviceAddress, client: requiredLine(120).describe("ILIAS's client id.") });
export type IliasServer = z.infer<typeof server>;

const state = z.object({
  server: server.nullable(),
  username: z.string().nullable().describe('Whom you are signed in to it as.'),
});
export type IliasState = z.infer<typeof state>;

const studentList = z.object({
  id: z.string().describe('Its reference id in ILIAS.'),
  course: z.string(),
  folder: z.string(),
  classId: z.string().nullable(),
});
export type StudentList = z.infer<typeof studentList>;

const imported = z.object({
  classId: z.string(),
  names: z.array(z.string()),
  counts: runCounts,
  skipped: skippedRows,
});
export type ListImport = z.infer<typeof imported>;

const sessions = z.object({
  isLinked: z.boolean(),
  sessions: z.array(
    z.object({
      id: z.string(),
      startsAt: z.string(),
      group: z.string().nullable(),
      publishedAt: z.string().nullable(),
    }),
  ),
});
export type IliasSessions = z.infer<typeof sessions>;

const own = { access: STAFF, area: 'integrations' } as const;

export const iliasContracts = {
  'GET /ilias': { ...own, summary: 'Tell where ILIAS is, and whether you are signed in to it', response: state },
  'PUT /ilias': {
    ...settingUp,
    summary: 'Say where ILIAS is. Everyone signs in to it again',
    body: server.extend({ password: password.optional() }),
    response: done,
  },
  'DELETE /ilias': { ...settingUp, summary: 'Stop using ILIAS', response: done },
  'POST /ilias/test': {
    ...settingUp,
    summary: 'Check that ILIAS answers and offers the calls that Adsum makes',
    response: done,
  },
  'POST /me/ilias': {
    ...own,
    summary: 'Sign in to ILIAS. The password is not kept',
    body: z.object({ username: requiredLine(200), password }),
    response: done,
  },
  'DELETE /me/ilias': { ...own, summary: 'Sign out of ILIAS', response: done },
  'GET /me/ilias/lists': {
    ...own,
    summary: 'Find each alumnos.csv that you can read',
    response: z.object({ lists: z.array(studentList) }),
  },
  'POST /me/ilias/imports': {
    ...own,
    summary: 'Import the course and students of one',
    query: previewQuery,
    body: z.object({ listId: z.string().regex(/^\d{1,10}$/) }),
    response: imported,
  },
  'GET /classes/:id/ilias': {
    ...connecting,
    summary: 'List the sessions that were held, and which are published',
    response: sessions,
  },
  'POST /classes/:id/ilias/file': {
    ...connecting,
    summary: 'Make AsistenciaPracticas.csv with every session that was held',
    response: [CSV],
  },
  'POST /sessions/:id/ilias': {
    ...connecting,
    summary: 'Add a session to the file in ILIAS, read it back, and lock the session',
    query: previewQuery,
    response: z.object({ rows: z.array(z.string()), counts: runCounts }),
  },
  'DELETE /sessions/:id/ilias': {
    ...connecting,
    access: SUPERVISORS,
    summary: 'Unlock a published session. Publishing it again replaces its rows',
    response: done,
  },
} satisfies Contracts;
