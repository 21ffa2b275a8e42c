import { expect, it } from 'vitest';
import { decideRoll } from '#features/marks/domain';
import { closeRoll, setStatus, startRoll, unplannedSession } from '#features/roll/domain';
import { startDevice } from '#test/device';
import { addHomeGroup, addSupervisor } from '#test/school';
import { NOW, refusal, startSchool } from '#test/server';
import { narrow } from '../domain';

async function startDay() {
  const school = await startSchool();
  const [bio, art] = [await school.addClass('BIO'), await school.addClass('ART', ['Zoe Zapata'])];
  await addHomeGroup(school, '1A', [bio]);
  const supervisor = await addSupervisor(school);
  const inconsistencies = async () => (await supervisor.call('GET /inconsistencies')).inconsistencies;

  return { school, bio, art, supervisor, inconsistencies };
}

const open = (teacher, { id }, period) => teacher.call('POST /openings', { body: { classId: id, period } });

it("opens a teacher's own lesson, and a supervisor's on their behalf, with no inconsistency", async () => {
  const { school, bio, supervisor, inconsistencies } = await startDay();

  for (const person of [bio.teacher, supervisor]) expect(await open(person, bio, 1)).toEqual({ id: bio.session.id });

  expect(await school.mark(bio.session, bio.students[0], 'absent', { by: supervisor })).toMatchObject({
    outcome: 'recorded',
  });
  expect(await inconsistencies()).toEqual([]);
});

it('gives a covering teacher that one session, and shows the supervisor', async () => {
  const { school, bio, art, supervisor, inconsistencies } = await startDay();
  const [ana] = bio.students;
  const other = await school.addSession(bio.id, { day: '2026-03-01' });
  await school.mark(other, ana, 'absent');

  await open(art.teacher, bio, 1);
  const phone = startDevice(school, art.teacher);
  await phone.sync();
  await phone.act(bio.session, setStatus(ana.id, 'late'));
  await phone.sync();

  expect(await phone.store.classes.get(bio.id)).toMatchObject({ isCover: true, members: { length: 3 } });
  expect(await phone.store.sessions.where({ classId: bio.id }).primaryKeys()).toEqual([bio.session.id]);
  expect(await phone.store.entries.toArray()).toMatchObject([{ status: 'late', state: 'confirmed' }]);
  expect(await school.mark(other, ana, 'present', { by: art.teacher })).toMatchObject({ code: 'session-not-found' });
  expect(await refusal(art.teacher.on('GET /people/:id/card', ana))).toBe('person-not-found');
  expect(await refusal(art.teacher.on('PATCH /sessions/:id', bio.session, { room: 'X' }))).toBe('session-not-found');
  expect(await inconsistencies()).toMatchObject([
    { otherTeacher: true, wrongPeriod: false, takenBy: ['Teacher ART'], teachers: ['Teacher BIO'], seen: false },
  ]);

  await supervisor.on('PUT /sessions/:id/seen', bio.session, { seen: true });
  expect(await inconsistencies()).toMatchObject([{ seen: true }]);
});

it('makes one session for a period outside the timetable, however it is begun', async () => {
  const { school, bio, art, inconsistencies } = await startDay();
  const { id } = await open(bio.teacher, bio, -1);
  expect(await open(bio.teacher, bio, -1)).toEqual({ id });

  const { session } = await bio.teacher.on('GET /sessions/:id', { id });
  const phone = startDevice(school, bio.teacher);
  await phone.act(session, startRoll([], null));
  await phone.act(unplannedSession({ classId: bio.id, groupId: null, minutes: 30 }, NOW, 'UTC'), startRoll([], null));
  await phone.send();

  // A class without a timetable has none to stray from.
  const free = unplannedSession({ classId: art.id, groupId: null, minutes: 30 }, NOW, 'UTC');
  await art.teacher.call('POST /entries', {
    body: {
      entries: startRoll([], null)({ session: free, roll: decideRoll([]), at: NOW, newId: () => crypto.randomUUID() }),
    },
  });

  expect(session).toMatchObject({ period: -1, startsAt: '2026-03-02T06:00:00.000Z' });
  expect(await inconsistencies()).toMatchObject(
    Array(2).fill({ wrongPeriod: true, otherTeacher: false, takenBy: ['Teacher BIO'] }),
  );
  expect(await refusal(open(bio.teacher, bio, 7))).toBe('period-not-found');
});

it('keeps a teacher from covering a class in which they are a student', async () => {
  const { bio, art } = await startDay();
  await bio.teacher.on('POST /classes/:id/enrolments', bio, { personIds: [art.teacher.id] });

  expect(await refusal(open(art.teacher, bio, 1))).toBe('own-class-as-student');
});

it("shows today's rolls and absentees, and says at once when they change", async () => {
  const { school, bio, art, supervisor } = await startDay();
  await school.addSession(bio.id, { time: '12:00' });
  await school.admin.on('PATCH /sessions/:id', await school.addSession(art.id, { time: '08:00' }), { cancelled: true });
  const { body, headers } = await supervisor.fetch('/api/v1/board/live');
  const stream = body.pipeThrough(new TextDecoderStream()).getReader();
  expect(headers.get('x-accel-buffering')).toBe('no');
  await stream.read();

  const phone = startDevice(school, bio.teacher);
  await phone.act(bio.session, startRoll([bio.students[0].id], 'present'));
  await phone.act(bio.session, closeRoll([bio.students[1].id], 'absent'));
  await phone.send();

  expect((await stream.read()).value).toContain('data: board');
  await stream.cancel();
  expect(await supervisor.call('GET /board')).toMatchObject({
    sessions: [
      { className: 'ART', state: 'missing' },
      { className: 'BIO', state: 'taken', absent: 1 },
      { state: 'coming' },
    ],
    absentees: [{ name: 'Bruno Bello', homeGroup: '1A' }],
  });
});

it('fills in single options, and suggests the hour and the group that is due', async () => {
  const { school, bio, art } = await startDay();
  const { group } = await addHomeGroup(school, '1B', [art]);
  await school.admin.on('PATCH /sessions/:id', art.session, { time: '10:00' });
  const day = await bio.teacher.call('GET /school-day');
  const chosenAt = (time, picked = {}) => narrow(day, day.classes, picked, time).chosen;

  expect(chosenAt('09:55')).toEqual({ planId: group.planId, shiftId: group.shiftId, period: '2', groupId: group.id });
  expect(chosenAt('09:10').groupId).toBe(day.groups[0].id);
  expect(chosenAt('09:10', { period: '-1' })).toMatchObject({ period: '-1', groupId: undefined });
  expect(chosenAt('20:00').period).toBeUndefined();
});

it('ends a cover after 14 days, but takes what was marked during it', async () => {
  const { school, bio, art } = await startDay();
  const [ana] = bio.students;
  await open(art.teacher, bio, 1);
  expect(await refusal(art.teacher.on('GET /sessions/:id/code-secret', bio.session))).toBe('session-not-found');
  const phone = startDevice(school, art.teacher);
  await phone.sync();
  await phone.act(bio.session, setStatus(ana.id, 'late'));

  school.clock.now = '2026-03-17T08:00:00.000Z';
  await phone.send();

  expect(await refusal(art.teacher.on('GET /sessions/:id', bio.session))).toBe('session-not-found');
  expect(await school.mark(bio.session, ana, 'absent', { by: art.teacher })).toMatchObject({
    code: 'session-not-found',
  });
  expect((await school.report('BIO')).people[0].statuses).toEqual(['late']);
});

it("finds the period's session on a free day too, and has no device fetch its classes again", async () => {
  const { school, bio } = await startDay();
  const { id } = await open(bio.teacher, bio, 2);
  await school.admin.call('POST /free-days', {
    body: { name: 'Snow', firstDay: '2026-03-02', lastDay: '2026-03-02', classId: null },
  });
  const sites = await school.stored('sites');

  expect(await open(bio.teacher, bio, 2)).toEqual({ id });
  expect(await school.stored('sites')).toEqual(sites);
});
