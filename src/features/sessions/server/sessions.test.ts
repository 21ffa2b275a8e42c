import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { NOW, records, refusal, startSchool } from '#test/server';

async function emptyClass() {
  const school = await startSchool();
  const { admin } = school;
  const bio = await admin.call('POST /classes', { body: { code: 'BIO' } });
  const ana = await admin.on('POST /classes/:id/members', bio, { givenName: 'Ana', familyName: 'Alba' });
  const list = async () => (await admin.on('GET /classes/:id/sessions', bio)).sessions;

  return {
    ...school,
    bio,
    list,
    hold: (session) => school.mark(session, ana, 'present'),
    add: (details) =>
      admin.on('POST /classes/:id/sessions', bio, { day: '2026-03-16', time: '09:00', minutes: 50, ...details }),
    edit: (session, changes) => admin.on('PATCH /sessions/:id', session, changes),
    load: (text, query) => admin.on('POST /classes/:id/timetable', bio, new Blob([text]), query),
    /** In UTC, with a cross after those that are cancelled. */
    starts: async () =>
      (await list()).map(({ startsAt, cancelled }) => startsAt.slice(5, 16) + (cancelled ? ' x' : '')),
  };
}

const repeat = { until: '2026-04-06' };
const MONDAYS = ['03-16T08:00', '03-23T08:00', '03-30T07:00', '04-06T07:00'];

describe('a series', () => {
  it('keeps its wall-clock time across a clock change, and grows without duplicates', async () => {
    const { add, edit, starts } = await emptyClass();
    const { sessions } = await add({ repeat: { until: '2026-03-23' } });

    expect((await add({ repeat })).added).toBe(2);
    expect((await add({})).sessions).toEqual([sessions[0]]);
    expect(await starts()).toEqual(MONDAYS);
    expect(await edit(sessions[0], { room: 'Lab', andFollowing: true })).toEqual({ changed: 4 });
  });

  it('meets on its weekdays every N weeks', async () => {
    const { add } = await emptyClass();
    const { sessions } = await add({
      day: '2026-03-04',
      repeat: { until: '2026-03-30', weekdays: [1, 4], everyWeeks: 2 },
    });

    expect(sessions.map(({ day }) => day.slice(5))).toEqual(['03-05', '03-16', '03-19', '03-30']);
  });

  it('is refused when reversed, empty or too long', async () => {
    const { add, list } = await emptyClass();

    expect(await refusal(add({ repeat: { until: '2026-03-15' } }))).toBe('days-reversed');
    expect(await refusal(add({ repeat: { until: '2026-03-17', weekdays: [5] } }))).toBe('series-empty');
    expect(await refusal(add({ repeat: { until: '2036-03-16' } }))).toBe('series-too-long');
    expect(await refusal(add({ day: '2026-02-30' }))).toBe('invalid-input');
    expect(await list()).toEqual([]);
  });
});

describe('editing', () => {
  it('moves or cancels one session or the rest, never onto another', async () => {
    const { add, edit, starts } = await emptyClass();
    const { sessions } = await add({ repeat });

    expect(await refusal(edit(sessions[0], { day: '2026-03-23' }))).toBe('session-exists');
    await edit(sessions[0], { time: '12:00' });
    await edit(sessions[1], { day: '2026-03-24', time: '10:00', andFollowing: true });
    await edit(sessions[2], { cancelled: true, andFollowing: true });
    await edit(sessions[3], { cancelled: false });

    expect(await starts()).toEqual(['03-16T11:00', '03-24T09:00', '03-31T08:00 x', '04-07T08:00']);
  });

  it('changes only the room and topic of a held session, and passes over it in a series', async () => {
    const { add, edit, hold, list } = await emptyClass();
    const { sessions } = await add({ repeat });
    await hold(sessions[1]);

    expect(await refusal(edit(sessions[1], { time: '10:00' }))).toBe('session-held');
    expect(await refusal(edit(sessions[1], { cancelled: true }))).toBe('session-held');
    await edit(sessions[1], { topic: 'Cells' });

    expect(await edit(sessions[0], { cancelled: true, andFollowing: true })).toEqual({ changed: 3 });
    expect((await list())[1]).toMatchObject({ held: true, cancelled: false, topic: 'Cells' });
  });

  it('takes the unchanged times of a session that began between minutes as no move', async () => {
    const { admin, bio, edit, hold, list } = await emptyClass();
    const times = { startsAt: '2026-03-02T08:04:31.000Z', endsAt: '2026-03-02T08:54:31.000Z' };
    const open = { id: randomUUID(), kind: 'open', sessionId: randomUUID(), at: NOW, supersedes: [], groupId: null };
    await admin.call('POST /entries', { body: { entries: [{ ...open, classId: bio.id, ...times }] } });
    const [session] = await list();
    await hold(session);

    await edit(session, { day: '2026-03-02', time: '09:04', minutes: 50, topic: 'Cells' });

    expect(await list()).toMatchObject([{ ...times, topic: 'Cells' }]);
  });
});

it('takes free days out of the report, except where a roll was taken, until they are unmade', async () => {
  const { admin, add, addClass, hold, report } = await emptyClass();
  const { sessions } = await add({ repeat });
  await hold(sessions[0]);
  const che = await addClass('CHE', []);
  const days = { firstDay: '2026-03-16', lastDay: '2026-03-30', name: 'Break' };
  const reported = async () => (await report('BIO')).sessions.map(({ day }) => day.slice(5));

  await che.teacher.call('POST /free-days', { body: { ...days, classId: che.id } });
  expect(await refusal(che.teacher.call('POST /free-days', { body: { ...days, classId: null } }))).toBe('forbidden');
  expect(await reported()).toHaveLength(4);

  const free = await admin.call('POST /free-days', { body: { ...days, classId: null } });
  expect(await reported()).toEqual(['03-16', '04-06']);

  await admin.on('DELETE /free-days/:id', free);
  expect(await reported()).toHaveLength(4);
});

describe('a timetable', () => {
  const event = (...lines) => ['BEGIN:VEVENT', 'SUMMARY:Maths', ...lines, 'END:VEVENT'].join('\r\n');
  const at = (time) => `TZID=Europe/Madrid:2026${time}00`;
  const weekly = (...lines) =>
    event('UID:m', `DTSTART;${at('0316T0900')}`, 'DURATION:PT50M', 'RRULE:FREQ=WEEKLY;COUNT=4', ...lines);
  const instead = (was, is, ...lines) =>
    event('UID:m', `RECURRENCE-ID;${at(was)}`, `DTSTART;${at(is)}`, 'DURATION:PT50M', ...lines);
  const calendar = (...events) => ['BEGIN:VCALENDAR', 'VERSION:2.0', ...events, 'END:VCALENDAR'].join('\r\n');
  const outcomes = ({ sessions }) => sessions.map(({ outcome }) => outcome);

  it('takes over a session at the same time, and imported again keeps what was edited', async () => {
    const { add, edit, list, load, starts } = await emptyClass();
    const [session] = (await add({})).sessions;

    expect(outcomes(await load(calendar(weekly())))).toEqual(['updated', 'added', 'added', 'added']);
    await edit(session, { topic: 'Algebra' });
    const before = await list();

    expect(outcomes(await load(calendar(weekly())))).toEqual(Array(4).fill('unchanged'));
    expect(await list()).toEqual(before);
    expect(await starts()).toEqual(MONDAYS);
  });

  it("makes one line of a room's name, so that the room's timetable finds its sessions", async () => {
    const { admin, load } = await emptyClass();
    await load(calendar(weekly('LOCATION:Lab  2\\nNorth wing')));

    const [{ key }] = (await admin.call('GET /schedules')).subjects.filter(({ by }) => by === 'room');
    const { slots } = await admin.call('GET /schedule', { query: { by: 'room', key, firstDay: '2026-03-16' } });

    expect(slots).toMatchObject([{ room: 'Lab 2 North wing' }]);
  });

  it('follows moved, cancelled and dropped occurrences, and back, but leaves a held one', async () => {
    const { hold, load, starts } = await emptyClass();
    await hold((await load(calendar(weekly()))).sessions[0]);

    const changed = await load(
      calendar(
        weekly(`EXDATE;${at('0406T0900')}`),
        instead('0316T0900', '0317T0900'),
        instead('0323T0900', '0324T1100'),
        instead('0330T0900', '0330T0900', 'STATUS:CANCELLED'),
      ),
    );
    expect([outcomes(changed), changed.dropped]).toEqual([['held', 'updated', 'updated'], 1]);
    expect(await starts()).toEqual(['03-16T08:00', '03-24T10:00', '03-30T07:00 x', '04-06T07:00 x']);

    await load(calendar(weekly()));
    expect(await starts()).toEqual(MONDAYS);
  });

  it('drops nothing outside the dates asked for', async () => {
    const { load, starts } = await emptyClass();
    await load(calendar(weekly()));

    expect(await load(calendar(weekly()), { from: '2026-03-23', to: '2026-03-30' })).toMatchObject({
      sessions: [{}],
      dropped: 0,
    });
    expect(await starts()).toEqual(MONDAYS);
  });

  it('explains what it skips, and stores nothing on a dry run or a refusal', async () => {
    const { context, load } = await emptyClass();
    const before = await records(context);
    const file = calendar(
      weekly(),
      event('UID:a', 'DTSTART;VALUE=DATE:20260317'),
      event('UID:z', `DTSTART;${at('0316T0900')}`),
    );

    const { sessions, skipped } = await load(file, { dryRun: true });

    expect(sessions).toHaveLength(4);
    expect(skipped.map(({ reason }) => reason.code).sort()).toEqual(['all-day-event', 'same-start']);
    expect(await refusal(load(file.replace(';COUNT=4', '')))).toBe('calendar-needs-end-date');
    expect(await records(context)).toEqual(before);
  });
});
