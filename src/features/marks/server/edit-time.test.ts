import { expect, it } from 'vitest';
import { closeRoll, setStatus, startRoll, voidRoll, writeNote } from '#features/roll/domain';
import { startDevice } from '#test/device';
import { addSupervisor } from '#test/school';
import { startSchool } from '#test/server';

// The session ends at 08:50, so an hour for changes ends at 09:50.
const [IN_TIME, TOO_LATE] = ['2026-03-02T09:50:00.000Z', '2026-03-02T09:50:01.000Z'];
const SALT = 's'.repeat(16);

async function startLesson(rules = {}) {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  await school.admin.call('PUT /roll-rules', {
    body: { editMinutes: 60, acceptsDelayed: true, offersLate: true, ...rules },
  });
  const statusOfAna = async () => (await school.report('BIO')).people[0].statuses[0];

  return { school, ...bio, ana: bio.students[0], phone: startDevice(school, bio.teacher), statusOfAna };
}

const refusalsOn = async ({ store }) =>
  (await store.entries.where({ state: 'refused' }).toArray()).map(({ refusal }) => refusal.code);

it('lets a teacher change marks until the time is over, and write notes after it', async () => {
  const { school, session, ana, phone, statusOfAna } = await startLesson();

  school.clock.now = IN_TIME;
  await phone.act(session, setStatus(ana.id, 'late'));
  await phone.send();

  school.clock.now = TOO_LATE;
  for (const action of [setStatus(ana.id, 'present'), writeNote(ana.id, 'Bus', SALT), voidRoll])
    await phone.act(session, action);
  await phone.send();

  expect(await refusalsOn(phone)).toEqual(['edit-time-over', 'edit-time-over']);
  expect(await statusOfAna()).toBe('late');
  expect(await school.stored('notes')).toHaveLength(1);
});

it('counts a mark that was made in time and delivered late, and says so', async () => {
  const { school, session, ana, phone, statusOfAna } = await startLesson();
  await phone.act(session, setStatus(ana.id, 'absent'));

  school.clock.now = TOO_LATE;
  await phone.sync();

  expect(await statusOfAna()).toBe('absent');
  expect((await phone.roll(session)).standings.get(ana.id).marks).toMatchObject([
    { deliveredLate: true, findings: [] },
  ]);
});

it('keeps such a mark on the device, refused, where the site has switched them off', async () => {
  const { school, session, ana, phone, statusOfAna } = await startLesson({ acceptsDelayed: false });
  await phone.act(session, setStatus(ana.id, 'absent'));

  school.clock.now = TOO_LATE;
  await phone.send();

  expect(await refusalsOn(phone)).toEqual(['delivered-too-late']);
  expect(await statusOfAna()).toBeNull();
});

it("asks a supervisor for a reason, which staff see and the student doesn't", async () => {
  const { school, session, ana, teacher, statusOfAna } = await startLesson();
  const desk = startDevice(school, await addSupervisor(school));
  const because = (action) => (found) => action({ ...found, reason: { text: 'The teacher was ill', salt: SALT } });
  school.clock.now = TOO_LATE;

  await desk.act(session, setStatus(ana.id, 'absent'));
  await desk.send();
  await desk.act(session, because(startRoll([], null)));
  await desk.act(session, because(closeRoll([ana.id], 'exempt')));
  await desk.send();

  expect(await refusalsOn(desk)).toEqual(['reason-required']);
  expect(await statusOfAna()).toBe('exempt');
  expect(JSON.stringify(await teacher.on('GET /sessions/:id', session))).toContain('was ill');
  expect(JSON.stringify(await (await school.signIn(ana)).call('POST /sync', { body: { cursors: {} } }))).not.toContain(
    'was ill',
  );
  expect(await school.admin.call('POST /ledger/verify')).toMatchObject({ valid: true, unmatchedSeals: 0 });
});

it("holds a teacher's program to the time, and not an administrator's", async () => {
  const { school, session, ana, teacher } = await startLesson();
  school.clock.now = TOO_LATE;

  expect(await school.mark(session, ana, 'absent', { by: teacher })).toMatchObject({ code: 'edit-time-over' });
  expect(await school.mark(session, ana, 'absent')).toMatchObject({ outcome: 'recorded' });
});
