import { exec } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { addHomeGroup } from '#test/school';
import { PASSWORD, startSchool } from '#test/server';

it('lists what changed since a cursor, a void included, and begins again after a restore', async () => {
  const { admin, addClass, mark, clock, context } = await startSchool();
  const { session, students } = await addClass('BIO');
  const since = (cursor) => admin.call('GET /status-changes', { query: { cursor } });
  const markId = crypto.randomUUID();

  await mark(session, students[0], 'late', { id: markId });
  const first = await since();
  await mark(session, students[1], 'absent');
  const second = await since(first.cursor);
  expect([first, second]).toMatchObject([
    { changes: [{ personId: students[0].id, status: 'late' }], hasMore: false },
    { changes: [{ status: 'absent' }], isRestarted: false },
  ]);
  expect((await since(second.cursor)).changes).toEqual([]);

  await admin.call('POST /entries', {
    body: {
      entries: [{ id: crypto.randomUUID(), kind: 'void', sessionId: session.id, at: clock.now, supersedes: [markId] }],
    },
  });
  expect((await since(second.cursor)).changes).toContainEqual(
    expect.objectContaining({ personId: students[0].id, status: null }),
  );

  await context.db.updateTable('sites').set({ epoch: crypto.randomUUID() }).execute();
  expect(await since(second.cursor)).toMatchObject({ isRestarted: true, changes: [{}, {}] });
});

it('answers every example of docs/api.md', async () => {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const { year, group } = await addHomeGroup(school, '1A', [bio]);
  const { token } = await school.admin.call('POST /tokens', {
    body: { name: 'SIS', scopes: ['read', 'marks'], days: 30, password: PASSWORD },
  });
  const env = {
    PATH: process.env.PATH,
    API: `${school.origin}/api/v1`,
    TOKEN: token,
    YEAR: year.id,
    GROUP: group.id,
    CLASS: bio.id,
    SESSION: bio.session.id,
    PERSON: bio.students[0].id,
    CURSOR: '',
  };
  const examples = (await readFile('docs/api.md', 'utf8')).match(/^curl (.*\\\n)*.*/gm);
  const answers = [];

  for (const example of examples) answers.push((await promisify(exec)(example, { env })).stdout);
  expect(answers.join()).toMatch(/Secondary.*Morning.*1A.*Teacher BIO.*Ana Alba.*"recorded".*"changes":\[\{.*"late"/s);
});
