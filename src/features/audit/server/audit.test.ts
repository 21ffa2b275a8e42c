import { parse } from 'csv-parse/sync';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { addMinutes, daysAfter } from '#core/time';
import { commandLineActor } from '#features/sites/server';
import { chainHash } from '#platform/server/audit';
import { isPostgres } from '#platform/server/database';
import { NOW, PASSWORD, refusal, startSchool } from '#test/server';
import { ROUTES } from '../../../main/server/server';
import { ACTIONS, UNLOGGED } from '../domain';
import { sealAuditLog, trimAuditLog } from '.';

async function startAudited() {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const find = async (query) => (await school.admin.call('GET /audit', { query })).lines;

  return {
    ...school,
    bio,
    find,
    verify: () => school.admin.call('POST /audit/verify'),
    operator: await commandLineActor(school.context),
  };
}

it('has a decision for every route that changes something or hands out a file', () => {
  const routes = ROUTES.filter(
    ({ name, contract }) => !name.startsWith('GET') || Array.isArray(contract.response) || ACTIONS[name],
  );
  const decided = [...Object.keys(ACTIONS).filter((name) => name.includes('/')), ...UNLOGGED];

  expect(decided.sort()).toEqual(routes.map(({ name }) => name).sort());
});

describe('the audit log', () => {
  it('tells of sign-ins and their failures, without what was typed', async () => {
    const { visitor, find, stored } = await startAudited();
    const client = visitor();

    for (const [username, password] of [
      ['my secret word', 'x'],
      ['ada', 'wrong'],
      ['ada', PASSWORD],
    ])
      await refusal(client.call('POST /login', { body: { username, password } }));
    await client.call('DELETE /login');

    expect((await find({ kind: 'sign-in' })).slice(0, 4)).toMatchObject([
      { action: 'sign-out', actorName: 'Ada Admin' },
      { action: 'sign-in', actorName: 'Ada Admin', detail: 'password', refusal: null },
      { actorKind: 'stranger', subjectName: 'Ada Admin', refusal: 'sign-in-failed' },
      { actorKind: 'stranger', subjectId: null, refusal: 'sign-in-failed' },
    ]);
    expect(JSON.stringify(await stored('auditLines'))).not.toMatch(/secret word|horse|Ada|Alba/);
  });

  it('tells of syncs, each entry once, and of refused entries and scans', async () => {
    const { bio, mark, find } = await startAudited();
    const { teacher, session, students } = bio;

    await teacher.call('POST /sync', { body: { cursors: {} } });
    for (const student of students) await mark(session, student, 'present', { by: teacher });
    await mark(session, teacher, 'present', { by: teacher });
    await teacher.call('POST /scan-failures', { body: { sessionId: session.id, at: NOW, code: 'pass-unknown' } });
    await find();

    expect(await find({ kind: 'sync' })).toMatchObject([
      { action: 'entries-received', actorName: 'Teacher BIO', subjectName: 'BIO', detail: 'count=3' },
      { action: 'entries-refused', detail: 'count=1' },
      { action: 'classes-downloaded' },
    ]);
    expect(await find({ kind: 'scan' })).toMatchObject([{ subjectName: 'BIO', refusal: 'pass-unknown' }]);
  });

  it('tells of changes, exports and refusals, and is searched by name, words and days', async () => {
    const { admin, bio, clock, find } = await startAudited();
    const [ana] = bio.students;

    clock.now = daysAfter(NOW, 2);
    await admin.on('PUT /people/:id/roles', ana, { roles: ['student', 'teacher'] });
    await refusal(admin.on('POST /people/:id/erasure-request/decline', ana, { reason: 'The law' }));
    await bio.teacher.call('GET /classes/:code/export', { params: { code: bio.id }, query: { format: 'csv' } });

    expect(await find({ search: 'ana alba', from: '2026-03-04' })).toMatchObject([
      { refusal: 'erasure-request-not-found' },
      { actorName: 'Ada Admin', subjectName: 'Ana Alba', detail: 'roles=student,teacher' },
    ]);
    expect(await find({ search: 'exportado' })).toMatchObject([{ actorName: 'Teacher BIO', subjectName: 'BIO' }]);
    expect(await find({ search: 'exported', to: '2026-03-04' })).toEqual([]);
  });

  it('is exported with all that its chain is recomputed from, and names as text', async () => {
    const { admin, addPerson, operator } = await startAudited();
    await addPerson('=1+1');

    const file = await admin.call('GET /audit/export', { query: { format: 'csv' } });
    const rows = parse(await file.text(), { bom: true, columns: true });
    expect(rows.at(-1).Of).toBe("'=1+1");

    rows.reduce((previous, row) => {
      const line = {
        ...{
          siteId: operator.site.id,
          position: Number(row.Line),
          at: row['Time (UTC)'],
          actorKind: row['Actor kind'],
          action: row.Action,
        },
        ...{
          actorId: row['Actor id'] || null,
          subjectId: row['Subject id'] || null,
          refusal: row['Refused as'] || null,
          detail: row.Detail,
        },
      };
      expect(chainHash(previous, line)).toBe(row.Hash);

      return row.Hash;
    }, '');
  });
});

describe('tampering', () => {
  async function startSealed() {
    const school = await startAudited();
    const { db } = school.context;

    school.clock.now = addMinutes(NOW, 61);
    await sealAuditLog(school.context, school.operator);
    await sealAuditLog(school.context, school.operator);

    const lines = (await school.stored('auditLines')).sort((a, b) => a.position - b.position);
    expect(await school.verify()).toEqual({ lines: lines.length, sealed: lines.length, problem: null });
    expect(await school.admin.call('POST /ledger/verify')).toMatchObject({ valid: true, entries: 1 });

    return { ...school, db, lines, problem: async () => (await school.verify()).problem?.code };
  }

  it('by an update is refused, and shows once the guard is off', async () => {
    const { db, problem } = await startSealed();
    const change = db.updateTable('auditLines').set({ actorId: null }).where('position', '=', 2);
    await expect(change.execute()).rejects.toThrow(/appended/);

    await sql.raw(`drop trigger audit_lines_refuse_update ${isPostgres(db) ? 'on audit_lines' : ''}`).execute(db);
    await change.execute();

    expect(await problem()).toBe('line-changed');
  });

  it.each([
    ['the first line', () => 0, 'line-changed'],
    ['a line in the middle', () => 3, 'line-changed'],
    ['the last line', (lines) => lines.length - 1, 'seal-broken'],
  ])('by deleting %s shows', async (_, positionIn, code) => {
    const { db, lines, problem } = await startSealed();
    await db.deleteFrom('auditLines').where('position', '=', positionIn(lines)).execute();

    expect(await problem()).toBe(code);
  });

  it('by rewriting the whole chain shows against the ledger', async () => {
    const { db, lines, problem } = await startSealed();
    lines[1].actorId = null;
    for (const [place, line] of lines.entries()) line.hash = chainHash(lines[place - 1]?.hash ?? '', line);

    await db.deleteFrom('auditLines').execute();
    await db.insertInto('auditLines').values(lines).execute();

    expect(await problem()).toBe('seal-broken');
  });

  it('is not what retention is taken for', async () => {
    const { context, operator, addPerson, clock, verify, find } = await startSealed();
    await addPerson('Later');

    await trimAuditLog(context, operator.site.id, clock.now);
    await trimAuditLog(context, operator.site.id, clock.now);

    expect(await find()).toMatchObject([{ action: 'trim' }, { subjectName: 'Later' }]);
    expect(await verify()).toMatchObject({ lines: 2, problem: null });
  });
});
