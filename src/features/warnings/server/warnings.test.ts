import { expect, it } from 'vitest';
import { closeRoll, startRoll } from '#features/roll/domain';
import { startDevice } from '#test/device';
import { addGuardian, addHistory, addHomeGroup, addSupervisor, inboxOf, wait } from '#test/school';
import { startSchool } from '#test/server';
import { DEFAULT_WARNING_RULES } from '../domain';

const times = (count, status) => Array(count).fill(status);

async function startWatch(rules = {}) {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const [ana] = bio.students;
  await school.admin.call('PUT /warning-rules', { body: { ...DEFAULT_WARNING_RULES, ...rules } });
  const kinds = async () =>
    (await bio.teacher.call('GET /warnings')).students.flatMap(({ warnings }) =>
      warnings.map(({ kind, figure }) => `${kind} ${figure}`),
    );

  return { school, bio, ana, kinds, guardian: await addGuardian(school, ana) };
}

it.each([
  [['absent', 'absent', 'excused', 'absent'], {}, ['in-a-row 3']],
  [['absent', 'absent', 'late', 'absent'], {}, []],
  [times(3, 'absent'), { runLength: null }, []],
  [['absent', 'absent', ...times(4, 'present')], { belowPercent: 70 }, ['below 66']],
  [['absent', 'present'], { belowPercent: 70 }, []],
  [[...times(7, 'present'), 'absent', 'absent', 'present', 'absent', 'present'], {}, ['falling 50']],
])('finds in %j under %o: %j', async (statuses, rules, expected) => {
  const { school, bio, ana, kinds } = await startWatch(rules);
  await addHistory(school, bio, ana, statuses);
  await wait(school, 10);

  expect(await kinds()).toEqual(expected);
});

it('tells student, guardian and staff once, naming the sessions', async () => {
  const { school, bio, ana, guardian, kinds } = await startWatch();
  const told = [await school.signIn(ana), guardian, bio.teacher, await addSupervisor(school)];
  await addHistory(school, bio, ana, times(3, 'absent'));
  await wait(school, 10);
  await school.mark(bio.session, ana, 'absent');
  await wait(school, 60);

  expect(await kinds()).toEqual(['in-a-row 4']);
  for (const person of told) {
    expect(await inboxOf(person, /warning/)).toMatchObject([
      { body: 'BIO: 3 absences in a row.\nSun 1 Mar, 09:00\nSat 28 Feb, 09:00\nFri 27 Feb, 09:00' },
    ]);
  }
});

it('says nothing of what was corrected in time, and holds back mail that is no longer true', async () => {
  const { school, bio, ana, guardian, kinds } = await startWatch();
  await school.context.db
    .updateTable('people')
    .set({ email: 'home@home.example' })
    .where('id', '=', guardian.id)
    .execute();
  const [, middle] = await addHistory(school, bio, ana, times(3, 'absent'));

  async function correct(status) {
    await wait(school, 9);
    await school.mark(middle, ana, status);
    await wait(school, 10);

    return [
      (await kinds()).length,
      (await inboxOf(guardian, /warning/)).length,
      (await school.stored('deliveries')).filter(({ title }) => /warning/.test(title)).length,
    ];
  }

  expect(await correct('present')).toEqual([0, 0, 0]);
  expect(await correct('absent')).toEqual([1, 1, 1]);
  expect(await correct('present')).toEqual([0, 1, 0]);
  expect(await correct('absent')).toEqual([1, 1, 0]);
});

it('tells a guardian of the first absence of the day, once its roll is settled', async () => {
  const { school, bio, ana, guardian } = await startWatch();
  const phone = startDevice(school, bio.teacher);
  await phone.act(bio.session, startRoll([ana.id], 'absent'));
  await phone.send();

  await wait(school, 20);
  expect(await inboxOf(guardian, /absent/)).toEqual([]);

  await wait(school, 25);
  await phone.act(await school.addSession(bio.id, { time: '10:00' }), closeRoll([ana.id], 'absent'));
  await phone.send();
  await wait(school, 20);

  expect(await inboxOf(guardian, /absent/)).toMatchObject([
    { title: 'Ana Alba was absent today', body: 'BIO\nMon 2 Mar, 09:00' },
  ]);
});

it('sends no same-day notice where the site has them off', async () => {
  const { school, bio, ana, guardian } = await startWatch({ sameDayNotices: false });
  await school.mark(bio.session, ana, 'absent');
  await wait(school, 60);

  expect(await inboxOf(guardian, /absent/)).toEqual([]);
});

it('lists when a student was last followed up', async () => {
  const { school, bio, ana } = await startWatch();
  await addHistory(school, bio, ana, times(3, 'absent'));
  await wait(school, 10);
  await bio.teacher.on('POST /people/:id/follow-ups', ana, { text: 'Rang home' });

  expect((await bio.teacher.call('GET /warnings')).students).toMatchObject([{ followedUpAt: school.clock.now }]);
  expect((await school.admin.on('GET /people/:id/follow-ups', ana)).followUps).toMatchObject([
    { text: 'Rang home', authorName: 'Teacher BIO' },
  ]);
});

async function startMailed(rules) {
  const watch = await startWatch(rules);
  const { school, ana } = watch;
  await school.signIn(
    await school.admin.on('POST /people/:id/guardians', ana, {
      givenName: 'Gus',
      familyName: '',
      email: 'gus@home.example',
    }),
  );

  return { ...watch, queued: async () => (await school.stored('deliveries')).map(({ body }) => body.split('\n')[0]) };
}

it('drops a queued same-day notice that was a mistake, and tells of the real absence', async () => {
  const { school, bio, ana, queued } = await startMailed();
  const art = await school.addClass('ART', []);
  await school.admin.on('POST /classes/:id/enrolments', art, { personIds: [ana.id] });
  for (const { session } of [bio, art]) {
    await school.mark(session, ana, 'absent');
    await wait(school, 60);
  }
  expect(await queued()).toEqual(['BIO']);

  await school.mark(bio.session, ana, 'present');
  for (const minutes of [11, 1]) await wait(school, minutes);

  expect(await queued()).toEqual(['ART']);
});

it('keeps a queued warning to what still holds, and follows a new requirement', async () => {
  const { school, bio, ana, kinds, queued } = await startMailed();
  await school.admin.on('PATCH /classes/:id', bio, { requiredPercent: 90 });
  const sessions = await addHistory(school, bio, ana, [...times(3, 'present'), ...times(3, 'absent')]);
  await wait(school, 11);

  await school.mark(sessions[5], ana, 'present');
  await wait(school, 11);
  expect(await queued()).toEqual(['BIO: attendance is down to 66%.']);

  await school.admin.on('PATCH /classes/:id', bio, { requiredPercent: 50 });
  await wait(school, 11);
  expect([await kinds(), await queued()]).toEqual([[], []]);
});

it("shows others' notes to a home group's teachers, and not to one who enrols the student", async () => {
  const { school, bio, ana } = await startWatch();
  const art = await school.addClass('ART', []);
  await addHomeGroup(school, '1A', [bio]);
  await art.teacher.on('POST /classes/:id/enrolments', art, { personIds: [ana.id] });
  for (const [by, text] of [
    [school.admin, 'Office'],
    [art.teacher, 'Art'],
  ])
    await by.on('POST /people/:id/follow-ups', ana, { text });

  const seenBy = async ({ teacher }) =>
    (await teacher.on('GET /people/:id/follow-ups', ana)).followUps.map(({ text }) => text);

  expect([await seenBy(bio), await seenBy(art)]).toEqual([['Art', 'Office'], ['Art']]);
});
