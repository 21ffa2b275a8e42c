import { expect, it } from 'vitest';
import { records, refusal } from '#test/server';
import { PERIODS, startTimetable } from '#test/timetable';

const NOTHING = { added: 0, updated: 0, cancelled: 0, kept: 0, unchanged: 0 };

async function startMondays() {
  const school = await startTimetable();
  const group = await school.addGroup('9A');
  const art = await school.addSubject(group, 'Art');
  const slot = await school.addSlot(art, 1, 1, 'R1', 'lab');
  const sessions = async () => (await school.admin.on('GET /classes/:id/sessions', art)).sessions;

  return { ...school, group, art, slot, sessions };
}

it('previews, generates at the same wall-clock time across a clock change, and then has nothing to do', async () => {
  const { context, group, read, generate, sessions } = await startMondays();
  const before = await records(context);

  expect(await generate('2026-03-02', { dryRun: true })).toEqual({ ...NOTHING, added: 5 });
  expect(await records(context)).toEqual(before);
  expect((await read(group)).pending).toBe(true);

  await generate();
  const after = await records(context);

  expect((await sessions()).slice(-2)).toMatchObject([
    { startsAt: '2026-03-23T06:40:00.000Z', endsAt: '2026-03-23T07:15:00.000Z', period: 1, room: 'R1', type: 'lab' },
    { startsAt: '2026-03-30T05:40:00.000Z' },
  ]);
  expect(after.sites[0].revision).toBeGreaterThan(before.sites[0].revision);
  expect((await read(group)).pending).toBe(false);
  expect(await generate()).toEqual({ ...NOTHING, unchanged: 5 });
  expect(await records(context)).toEqual(after);
  expect(await refusal(generate('2026-04-01'))).toBe('day-after-year');
});

it('keeps within the terms, and notices when they change', async () => {
  const { admin, group, read, generate, sessions } = await startMondays();
  const term = await admin.call('POST /terms', {
    body: { name: 'Spring', firstDay: '2026-03-09', lastDay: '2026-03-16' },
  });

  await generate();
  expect((await sessions()).map(({ day }) => day)).toEqual(['2026-03-09', '2026-03-16']);

  await admin.on('PUT /terms/:id', term, { ...term, lastDay: '2026-06-30' });
  expect((await read(group)).pending).toBe(true);
  expect(await generate()).toEqual({ ...NOTHING, added: 2, unchanged: 2 });
});

it('changes only sessions that nobody has used, covered or edited', async () => {
  const school = await startMondays();
  const { admin, context, group, shift, slot, read, generate, sessions } = school;
  const [ana, cover] = [await school.addPerson('Ana Alba'), await school.addPerson('Tina Torres', ['teacher'])];
  await school.join(group, [ana]);
  await generate();

  const [marked, covered, edited, titled] = await sessions();
  await school.mark(marked, ana, 'present');
  await context.db
    .insertInto('covers')
    .values({ sessionId: covered.id, personId: cover.id, createdAt: context.now() })
    .execute();
  await admin.on('PATCH /sessions/:id', edited, { room: 'Hall' });
  await admin.on('PATCH /sessions/:id', titled, { topic: 'Clay' });
  const standing = (await sessions()).slice(0, 3);

  await admin.on('PUT /shifts/:id', shift, {
    name: 'Morning',
    periods: PERIODS.with(1, { ...PERIODS[1], starts: '07:45' }),
  });
  expect((await read(group)).pending).toBe(true);
  expect(await generate()).toEqual({ ...NOTHING, updated: 2, kept: 3 });
  expect((await sessions())[3]).toMatchObject({ id: titled.id, topic: 'Clay', startsAt: '2026-03-23T06:45:00.000Z' });

  await admin.on('DELETE /timetable-slots/:id', slot);
  expect((await read(group)).pending).toBe(true);
  expect(await generate()).toEqual({ ...NOTHING, cancelled: 2, kept: 3 });
  expect((await sessions()).slice(0, 3)).toEqual(standing);

  await school.addSlot(school.art, 1, 1);
  expect(await generate()).toEqual({ ...NOTHING, updated: 2, kept: 3 });
  expect((await sessions()).map(({ cancelled }) => cancelled)).toEqual([false, false, false, false, false]);
});

it('makes no twin of a session that was made, moved or cancelled by hand, and spares days before the chosen one', async () => {
  const { admin, art, slot, addSession, generate, sessions } = await startMondays();
  await addSession(art.id, { day: '2026-03-30', time: '07:45', minutes: 30 });
  expect(await generate()).toEqual({ ...NOTHING, added: 4, kept: 1 });

  const [, moved, cancelled] = await sessions();
  await admin.on('PATCH /sessions/:id', moved, { day: '2026-03-10' });
  await admin.on('PATCH /sessions/:id', cancelled, { cancelled: true });
  await admin.on('PUT /timetable-slots/:id', slot, { ...slot, room: 'R2' });

  expect(await generate('2026-03-03')).toEqual({ ...NOTHING, updated: 1, kept: 3 });
  expect((await sessions()).map(({ room }) => room)).toEqual(['R1', 'R1', 'R1', 'R2', '']);
});

it('withdraws the coming sessions of a class that leaves its home group', async () => {
  const { admin, art, generate, sessions } = await startMondays();
  await generate();
  await admin.on('DELETE /timetable/classes/:id', art);

  expect(await sessions()).toMatchObject([{ cancelled: false }]);
});

it('moves a lesson for which someone was excused ahead', async () => {
  const school = await startTimetable();
  const [group, ana] = [await school.addGroup('1A'), await school.addPerson('Ana Alba')];
  const maths = await school.addSubject(group, 'Maths');
  await school.join(group, [ana]);
  const slot = await school.addSlot(maths, 2, 1);
  await school.generate();
  const excuse = await school.admin.on('POST /people/:id/excuses', ana, {
    firstDay: '2026-03-02',
    lastDay: '2026-03-31',
    sessionIds: [],
    reason: 'Away',
  });
  await school.admin.on('PUT /excuses/:id/decision', excuse, { decision: 'excused', answer: '' });

  await school.admin.on('DELETE /timetable-slots/:id', slot);
  await school.addSlot(maths, 3, 1);

  expect(await school.generate()).toMatchObject({ added: 4, cancelled: 5, kept: 0 });
});
