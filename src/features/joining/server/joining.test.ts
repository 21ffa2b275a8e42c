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

it("doesn't turn today's own lab into a make-up when its student changes group", async () => {
  const {
    school,
    che,
    groups: [a, b],
    student,
    join,
  } = await startLab();
  await join(a);
  school.clock.now = '2026-03-10T12:00:00.000Z';
  for (const [day, status] of [
    ['2026-03-03', 'absent'],
    ['2026-03-10', 'present'],
  ])
    await school.mark(await school.addSession(che.id, { day, groupId: a.groupId }), student, status);

  await student.on('DELETE /classes/:id/membership', che);
  await join(b);

  expect((await school.report('CHE')).people.find(({ id }) => id === student.id)).toMatchObject({
    percent: 50,
    makeUps: [],
  });
  expect(await student.on('GET /classes/:id/membership', che)).toEqual({ groupName: 'B', canLeave: true });
});

it('lets nobody leave whom staff enrolled again', async () => {
  const { school, che, groups, student, join } = await startLab();
  await join(groups[0]);
  const stay = (await school.stored('enrolments')).find(({ personId, groupId }) => personId === student.id && !groupId);
  await che.teacher.on('PUT /enrolments/:id', stay, { firstDay: stay.firstDay, lastDay: '2026-03-02' });

  school.clock.now = '2026-03-05T08:00:00.000Z';
  await che.teacher.on('POST /classes/:id/enrolments', che, { personIds: [student.id] });

  expect(await refusal(student.on('DELETE /classes/:id/membership', che))).toBe('forbidden');
});

it('makes up for only as many hours as the visit had', async () => {
  const {
    school,
    che,
    groups: [a, b],
  } = await startLab();
  const [ana] = che.students;
  await che.teacher.on('PATCH /classes/:id', che, { hourMinutes: 60 });
  await che.teacher.on('POST /classes/:id/group-moves', che, { personIds: [ana.id], groupId: a.groupId });

  await school.mark(
    await school.addSession(che.id, { day: '2026-02-19', minutes: 240, groupId: a.groupId }),
    ana,
    'absent',
  );
  await school.mark(
    await school.addSession(che.id, { day: '2026-02-20', minutes: 60, groupId: b.groupId }),
    ana,
    'present',
  );

  expect((await school.report('CHE')).people[0].percent).toBe(25);
});
