import { expect, it } from 'vitest';
import { readCalendar } from '#platform/server/calendar';
import { item } from '#test/campus';
import { ASSIGNMENT, QUIZ, sit, startCommunity } from '#test/community';
import { remindersOf } from '../domain';

it('gives anyone who studies the week of a teacher or a room', async () => {
  const { otto, teacher, bio, addSession } = await startCommunity();
  await addSession(bio.id, { day: '2026-03-08', room: 'Lab', type: 'exam' });
  await addSession(bio.id, { day: '2026-03-09', room: 'Lab' });
  const week = async (by, key) =>
    (await otto.call('GET /schedule', { query: { by, key, firstDay: '2026-03-02' } })).slots;

  expect((await otto.call('GET /schedules')).subjects.map(({ name }) => name)).toEqual([
    'Teacher BIO',
    'Teacher CHE',
    'Lab',
  ]);
  expect([await week('room', 'Lab'), (await week('teacher', teacher.id)).length]).toMatchObject([
    [{ title: 'BIO', detail: 'Teacher BIO', isExam: true }],
    2,
  ]);
});

it('feeds a calendar app with official and own classes, until the key is replaced or ended', async () => {
  const { ana, visitor } = await startCommunity();
  const lesson = item('lesson', {
    title: 'Guitar; END:VEVENT',
    day: '2026-03-24',
    time: '18:00',
    minutes: 45,
    weeklyUntil: '2026-03-31',
  });
  await ana.call('POST /me/planner', { body: { cursor: 0, changes: [lesson] } });
  const get = ({ key }) => visitor().fetch(`/api/v1/calendar.ics?key=${key}`);
  const [old, feed] = [await ana.call('POST /me/calendar-feed'), await ana.call('POST /me/calendar-feed')];

  const { occurrences } = await readCalendar(new Uint8Array(await (await get(feed)).arrayBuffer()), { zone: 'UTC' });
  expect(occurrences.map(({ title, startsAt }) => `${startsAt.slice(5, 16)} ${title}`)).toEqual([
    '03-02T08:00 BIO',
    '03-24T17:00 Guitar; END:VEVENT',
    '03-31T16:00 Guitar; END:VEVENT',
  ]);
  await ana.call('DELETE /me/calendar-feed');
  expect([(await get(old)).status, (await get(feed)).status]).toEqual([404, 404]);
});

it('lists what is due, and whether it is done', async () => {
  const { ana, otto, teacher, bio } = await startCommunity();
  await teacher.on('POST /classes/:id/assignments', bio, ASSIGNMENT);
  await teacher.on('POST /classes/:id/quizzes', bio, { ...QUIZ, isPublished: false });
  await sit(ana, await teacher.on('POST /classes/:id/quizzes', bio, QUIZ));

  expect([(await ana.call('GET /me/due')).due, (await otto.call('GET /me/due')).due]).toMatchObject([
    [
      { kind: 'quiz', isDone: true },
      { title: 'Essay', isDone: false },
    ],
    [],
  ]);
});

it('reminds by each kind’s choice, the default, or a task’s own, and never of what has begun', () => {
  const at = (kind, time, more) => ({ id: kind + time, kind, startsAt: `2026-03-02T${time}:00.000Z`, ...more });
  const all = [
    at('class', '07:59'),
    at('class', '09:00'),
    at('exam', '10:00'),
    at('deadline', '11:00'),
    at('deadline', '12:00', { minutes: 0 }),
  ];

  expect(
    remindersOf(all, { exam: 30, deadline: null }, 15, '2026-03-02T08:00:00.000Z').map((one) => one.at.slice(11, 16)),
  ).toEqual(['08:45', '09:30', '12:00']);
});
