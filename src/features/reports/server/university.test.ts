import { expect, it } from 'vitest';
import { enter, leave, setStatus, setStay, timesOf, undoMarks } from '#features/roll/domain';
import { startDevice } from '#test/device';
import { addHistory } from '#test/school';
import { startSchool } from '#test/server';

async function startClass(settings = {}) {
  const school = await startSchool();
  const che = await school.addClass('CHE');
  await che.teacher.on('PATCH /classes/:id', che, settings);

  return {
    school,
    che,
    ana: che.students[0],
    phone: startDevice(school, che.teacher),
    rowOfAna: async (query) => (await school.report('CHE', query)).people[0],
  };
}

it.each([
  [{}, { soFar: 50, wholeCourse: 20, best: 80, mayMiss: null }],
  [{ requiredPercent: 70 }, { mayMiss: 1 }],
  [{ requiredPercent: 71 }, { mayMiss: 0 }],
  [
    { requiredPercent: 70, freeAbsences: 1 },
    { soFar: 75, wholeCourse: 30, best: 90, mayMiss: 2 },
  ],
  [{ freeAbsences: 3 }, { soFar: 100, best: 100, mayMiss: 1 }],
  [{ requiredPercent: 90 }, { best: 80, mayMiss: 0 }],
])('with two of four missed and six to come, %o gives %o', async (settings, outlook) => {
  const { school, che, ana, rowOfAna } = await startClass(settings);
  await addHistory(school, che, ana, ['absent', 'present', 'excused', 'absent', 'late']);
  await school.addSession(che.id, { day: '2026-03-09', repeat: { until: '2026-04-06' } });
  await school.addSession(che.id, { day: '2026-01-05' });

  expect(await rowOfAna()).toMatchObject({ percent: 50, outlook: { remaining: 6, ...outlook } });
});

it('counts two of three hours, against a one-hour session', async () => {
  const { school, che, ana, phone, rowOfAna } = await startClass({ hourMinutes: 50 });
  const long = await school.addSession(che.id, { time: '06:00', minutes: 150 });
  await school.mark(che.session, ana, 'present');
  for (const action of [setStatus(ana.id, 'present'), setStay(ana.id, { hours: 2 })]) await phone.act(long, action);
  await phone.send();

  expect(await rowOfAna()).toMatchObject({ percent: 75, hours: { [long.id]: 2 } });
  expect(
    await (await che.teacher.call('GET /classes/:code/export', { params: che, query: { format: 'csv' } })).text(),
  ).toContain('Present 2/3');
  expect(await school.admin.call('POST /ledger/verify')).toMatchObject({ valid: true });
});

it("lets a visit to another group make up for one absence of the session's type", async () => {
  const { school, che, ana, rowOfAna } = await startClass();
  const [a, b] = [
    await che.teacher.on('POST /classes/:id/groups', che, { name: 'A' }),
    await che.teacher.on('POST /classes/:id/groups', che, { name: 'B' }),
  ];
  await che.teacher.on('POST /classes/:id/group-moves', che, { personIds: [ana.id], groupId: a.id });

  const sessions = [];
  for (const [day, group, type, status] of [
    ['02', a, 'lab', 'absent'],
    ['09', a, 'lab', 'absent'],
    ['11', a, 'seminar', 'absent'],
    ['12', b, 'lab', 'present'],
  ]) {
    sessions.push(await school.addSession(che.id, { day: `2026-02-${day}`, groupId: group.id, type }));
    await school.mark(sessions.at(-1), ana, status);
  }

  expect(await rowOfAna({ type: 'lab' })).toMatchObject({
    statuses: ['absent', 'absent', 'present'],
    percent: 50,
    makeUps: [{ missedId: sessions[1].id, visitId: sessions[3].id }],
  });
  expect((await rowOfAna({ type: 'lab', groupId: a.id })).percent).toBe(50);
  expect((await rowOfAna({ type: 'seminar' })).percent).toBe(0);
  expect((await school.admin.on('GET /people/:id/card', ana)).totals.unjustified).toBe(2);
});

it('takes no exit without an entry, ends a missing exit with the session, and clears both together', async () => {
  const {
    school,
    che: { session, teacher },
    ana,
    phone,
  } = await startClass({ recordsTimes: true });
  const times = async () =>
    Object.values(timesOf((await phone.roll(session)).standings.get(ana.id), session) ?? {}).map((at) =>
      at.slice(11, 16),
    );

  expect(await phone.act(session, leave(ana.id))).toEqual([]);
  await phone.act(session, enter(ana.id));
  expect(await times()).toEqual(['08:05', '08:50']);

  school.clock.now = '2026-03-02T08:30:00.000Z';
  const [exit] = await phone.act(session, leave(ana.id));
  expect(await times()).toEqual(['08:05', '08:30']);

  const before = await phone.roll(session);
  const cancelled = await phone.act(session, setStatus(ana.id, null));
  expect(cancelled).toMatchObject([{ status: null }, { kind: 'stay', enteredAt: null, leftAt: null }]);

  await phone.act(session, undoMarks(cancelled, before, new Set(cancelled.map(({ id }) => id))));
  expect(await times()).toEqual(['08:05', '08:30']);

  const { results } = await teacher.call('POST /entries', { body: { entries: [{ ...exit, enteredAt: null }] } });
  expect(results).toMatchObject([{ code: 'exit-without-entry' }]);
});
