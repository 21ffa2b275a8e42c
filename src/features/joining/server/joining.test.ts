import { expect, it } from 'vitest';
import { refusal, startSchool } from '#test/server';

async function startLab() {
  const school = await startSchool();
  const che = await school.addClass('CHE');
  const groups = [];

  for (const name of ['A', 'B']) {
    const { id: groupId } = await che.teacher.on('POST /classes/:id/groups', che, { name });
    await che.teacher.on('PUT /classes/:id/access-codes', che, { groupId, open: true });
    groups.push(
      (await che.teacher.on('GET /classes/:id/access-codes', che)).accessCodes.find((one) => one.groupId === groupId),
    );
  }

  const student = await school.signIn(await school.addPerson('Nina New'));
  const join = (group, by = student) => by.call('POST /me/classes', { body: { code: 'che', ...group } });

  return { school, che, groups, student, join };
}

it('lets a student join one group, leave, and join another', async () => {
  const {
    che,
    groups: [a, b],
    student,
    join,
  } = await startLab();
  expect(await student.call('GET /open-classes', { query: { code: ' che' } })).toMatchObject({
    teachers: ['Teacher CHE'],
    groups: [{ name: 'A' }, { name: 'B' }],
  });

  expect(await refusal(join({ ...a, accessCode: b.accessCode }))).toBe('access-code-wrong');
  await join({ ...a, accessCode: a.accessCode.toLowerCase() });
  expect(await refusal(join(b))).toBe('already-in-group');

  await student.on('DELETE /classes/:id/membership', che);
  expect(await student.on('GET /classes/:id/membership', che)).toEqual({ groupName: null, canLeave: false });

  await join(b);
  expect(await student.on('GET /classes/:id/membership', che)).toEqual({ groupName: 'B', canLeave: true });
});

it('lets a student whom the school enrolled pick a group, but not leave', async () => {
  const { school, che, groups, join } = await startLab();
  const ana = await school.signIn(che.students[0]);
  await join(groups[0], ana);

  expect(await ana.on('GET /classes/:id/membership', che)).toEqual({ groupName: 'A', canLeave: false });
  expect(await refusal(ana.on('DELETE /classes/:id/membership', che))).toBe('forbidden');
});

it('hides a class that has no access code, and limits guessing', async () => {
  const { che, groups, join } = await startLab();

  for (let guess = 0; guess < 20; guess++) await refusal(join({ ...groups[0], accessCode: 'WRONG' }));
  expect(await refusal(join(groups[0]))).toBe('too-many-access-codes');

  for (const { groupId } of groups)
    await che.teacher.on('PUT /classes/:id/access-codes', che, { groupId, open: false });
  expect(await refusal(join(groups[0]))).toBe('open-class-not-found');
});
