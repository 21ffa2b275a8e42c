import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { sql } from 'kysely';
import { inject, onTestFinished } from 'vitest';
import { issueSetUpLink } from '#features/accounts/server';
import { createClient } from '#platform/browser/api';
import { emptyJournal, FILES_TABLE, isPostgres, tableNames } from '#platform/server/database';
import { openData } from '../../src/main/server/data';
import { createServer } from '../../src/main/server/server';
import { asGroundwork, startOver } from './argon2';
import { createDatabase, dropDatabase } from './postgres';

export const PASSWORD = 'correct horse';
/** A Monday, a few minutes into a nine o'clock lesson in Madrid. */
export const NOW = '2026-03-02T08:05:00.000Z';

/** The code of the problem that a call is refused with, or nothing if it succeeds. */
export function refusal(call) {
  return call.then(
    () => undefined,
    (problem) => problem.code ?? Promise.reject(problem),
  );
}

export async function temporaryFolder() {
  const folder = await mkdtemp(path.join(tmpdir(), 'adsum-test-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));

  return folder;
}

let migratedFile = null;

/** A data folder whose database is a copy of one that the migrations made, since they take longer than most tests. */
async function migratedFolder() {
  const folder = await temporaryFolder();
  const file = path.join(folder, 'adsum.sqlite');

  if (migratedFile) {
    await writeFile(file, migratedFile);
  } else {
    const context = await openData(folder, { databaseUrl: null });
    await emptyJournal(context.db).finally(context.close);
    migratedFile = await readFile(file);
  }

  return folder;
}

/** The URL of a new database when the run is on PostgreSQL. Otherwise it is empty, which means a data folder. */
export async function temporaryDatabase({ migrated = true } = {}) {
  const template = inject('templateUrl');
  if (!template) return '';

  const url = await createDatabase(new URL('postgres', template).href, migrated ? template : undefined);
  onTestFinished(() => dropDatabase(url));

  return url;
}

/** Takes the guards off the ledger, as someone who holds the database can. */
export async function unguardEntries({ db }) {
  for (const change of ['update', 'delete'])
    await sql.raw(`drop trigger if exists entries_refuse_${change} ${isPostgres(db) ? 'on entries' : ''}`).execute(db);
}

/** Someone at a browser: the app's own client, over real HTTP, with a cookie jar. Refusals are thrown as Problems. */
export function visitor(origin, headers = {}) {
  let cookie = '';

  async function send(url, request = {}) {
    const response = await fetch(origin + url, { ...request, headers: { cookie, ...headers, ...request.headers } });
    cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;

    return response;
  }

  const client = createClient({ fetch: send });
  /** Calls a route whose path takes this thing's id. */
  const on = (name, { id }, body, query) => client.call(name, { params: { id }, body, query });

  return { ...client, on, fetch: send };
}

/**
 * The real server on a new database, with a clock that the test sets and a count of the queries made.
 * `prepare` may fill the database first, and return options for the server.
 */
export async function startServer({ now = NOW, prepare, folder, databaseUrl } = {}) {
  databaseUrl ??= await temporaryDatabase();
  folder ??= await (databaseUrl ? temporaryFolder() : migratedFolder());
  const clock = { now };
  const queries = { count: 0 };
  const context = await openData(folder, { databaseUrl, now: () => clock.now, onQuery: () => void queries.count++ });
  const app = await createServer(context, await prepare?.(context));
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });

  onTestFinished(async () => {
    await app.close();
    await context.close();
    startOver();
  });

  return { app, folder, databaseUrl, origin, context, clock, queries, visitor: (headers) => visitor(origin, headers) };
}

/** Every row of every table, to show that something changed nothing. */
export async function everything({ db }) {
  const rows = {};
  for (const name of [...(await tableNames(db)), ...(isPostgres(db) ? [FILES_TABLE] : [])].sort())
    rows[name] = await db.selectFrom(name).selectAll().execute();

  return rows;
}

/** The same, but for the audit log and the count of attempts, to which a refusal adds. */
export async function records(context) {
  const { audit_lines: _lines, attempts: _attempts, ...rest } = await everything(context);

  return rest;
}

/** A server that has been set up, with shorthands that go through the API as its administrator. */
export async function startSchool(options) {
  return setUpSchool(await startServer(options));
}

export async function setUpSchool(server) {
  const admin = server.visitor();

  await asGroundwork(async () =>
    admin.call('POST /set-up', {
      body: {
        secret: await issueSetUpLink(server.context),
        givenName: 'Ada',
        familyName: 'Admin',
        username: 'ada',
        password: PASSWORD,
        site: { name: 'Test School', zone: 'Europe/Madrid' },
      },
    }),
  );

  function addPerson(name, roles = ['student'], details = {}) {
    const [givenName, ...family] = name.split(' ');

    return admin.call('POST /people', {
      body: { givenName, familyName: family.join(' '), roles, password: PASSWORD, ...details },
    });
  }

  /** Gives the person an account, and returns them signed in: their details and their client in one. */
  async function signIn(person) {
    const { hasAccount, roles } = await admin.on('GET /people/:id', person);
    const { invitations } = await admin.call('POST /invitations', {
      body: {
        personIds: [person.id],
        reset: hasAccount,
        password: hasAccount || roles.includes('administrator') ? PASSWORD : undefined,
      },
    });
    const client = server.visitor();
    const body = { secret: invitations[0].secret, username: person.id, password: PASSWORD };
    await asGroundwork(() => client.call('POST /invitations/accept', { body }));

    return { ...person, ...client };
  }

  async function addSession(classId, details = {}) {
    const body = { day: '2026-03-02', time: '09:00', minutes: 50, ...details };

    return (await admin.call('POST /classes/:id/sessions', { params: { id: classId }, body })).sessions[0];
  }

  /** A class with a signed-in teacher of its own, these students, and a session that is on now. */
  async function addClass(code, names = ['Ana Alba', 'Bruno Bello', 'Carla Cruz']) {
    const teacher = await signIn(await addPerson(`Teacher ${code}`, ['teacher']));
    const { id } = await teacher.call('POST /classes', { body: { code } });

    const students = [];
    for (const name of names) students.push(await addPerson(name));
    const personIds = students.map((student) => student.id);
    if (names.length > 0) await teacher.call('POST /classes/:id/enrolments', { params: { id }, body: { personIds } });

    return { id, code, teacher, students, session: await addSession(id) };
  }

  /** Sends one mark through the public route, and returns its verdict. */
  async function mark(session, person, status, { by = admin, ...details } = {}) {
    const item = { id: crypto.randomUUID(), sessionId: session.id, personId: person.id, status, at: server.clock.now };

    return (await by.call('POST /marks', { body: { marks: [{ ...item, ...details }] } })).results[0];
  }

  const report = (code, query) => admin.call('GET /classes/:code/report', { params: { code }, query });

  /** The rows of a table, to see what was stored. */
  const stored = (table) => server.context.db.selectFrom(table).selectAll().execute();

  return { ...server, admin, stored, addPerson, signIn, addSession, addClass, mark, report };
}
