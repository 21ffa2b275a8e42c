import { expect, it } from 'vitest';
import { commandLineActor } from '#features/sites/server';
import { records, refusal } from '#test/server';
import { startTimetable } from '#test/timetable';
import { rollOver } from './rollover';

async function startYearEnd() {
  const school = await startTimetable();
  const { admin, addPerson, addGroup, addSubject, join } = school;
  const [nine, ten] = [await addGroup('9A'), await addGroup('10A')];
  const teacher = await addPerson('Tina Torres', ['teacher']);
  const [art, music] = [await addSubject(nine, 'Art', teacher), await addSubject(ten, 'Music')];
  const [ana, zoe] = [await addPerson('Ana Alba'), await addPerson('Zoe Zubiri')];

  await join(nine, [ana, zoe]);
  await admin.on('POST /home-groups/:id/leavers', nine, { personIds: [zoe.id], lastDay: '2026-03-31' });
  await join(ten, [await addPerson('Bruno Bello')]);
  await admin.on('POST /classes/:id/members', art, { givenName: 'Gus', familyName: 'Guest' });
  await admin.on('PATCH /classes/:id', art, { requiredPercent: 80 });
  await admin.on('POST /classes/:id/groups', art, { name: 'Lab 1' });
  await admin.call('POST /terms', { body: { name: 'Spring 2026', firstDay: '2026-01-12', lastDay: '2026-03-31' } });
  await school.addSlot(art, 1, 1, 'R1');

  const next = {
    name: '2026/27',
    firstDay: '2026-08-31',
    lastDay: '2027-03-26',
    moves: [{ from: nine.id, to: ten.id }],
  };

  return { ...school, nine, art, music, ana, next };
}

it('copies the year, moves members on, and leaves the old year readable but closed', async () => {
  const school = await startYearEnd();
  const { admin, context, year, nine, art, next, read, overview, enrolments } = school;
  const supervisor = await school.signIn(await school.addPerson('Sue Super', ['supervisor']));
  await school.generate();
  await school.mark((await admin.on('GET /classes/:id/sessions', art)).sessions[0], school.ana, 'present');
  const before = await records(context);

  const preview = await admin.on('POST /school-years/:id/rollover', year, next, { dryRun: true });
  expect(preview).toEqual({
    id: null,
    terms: [{ name: 'Spring 2027', firstDay: '2027-01-11', lastDay: '2027-03-26' }],
    ...{ homeGroups: 2, classes: 2, lessons: 1, moving: 1, leaving: 2 },
  });
  expect((await records(context)).classes).toEqual(before.classes);

  const result = await supervisor.on('POST /school-years/:id/rollover', year, next);
  const [newNine, newTen] = await Promise.all((await overview(result)).homeGroups.map(read));

  expect(result).toEqual({ ...preview, id: newNine.yearId });
  expect((await admin.call('GET /terms')).terms).toHaveLength(2);
  expect(newNine).toMatchObject({ pending: true, slots: [{ weekday: 1, period: 1, room: 'R1' }] });
  expect(await admin.on('GET /classes/:id', newNine.classes[0])).toMatchObject({
    code: '9A-ART',
    requiredPercent: 80,
    teachers: [{ name: 'Tina Torres' }],
    groups: [{ name: 'Lab 1' }],
    memberCount: 0,
  });
  expect(await enrolments(newTen.classes[0])).toEqual(['Ana Alba 2026-08-31 null']);
  expect(await enrolments(art)).toEqual([
    'Ana Alba 2025-09-01 2026-03-31',
    'Gus Guest 2026-03-02 2026-03-31',
    'Zoe Zubiri 2025-09-01 2026-03-31',
  ]);

  expect(await read(nine)).toMatchObject({
    year: { closed: true },
    classes: [{ id: art.id }],
    slots: [{ room: 'R1' }],
  });
  expect((await admin.on('GET /home-groups/:id/members', nine)).members).toMatchObject([
    { number: 1, name: 'Ana Alba' },
    { number: 2 },
  ]);
  expect((await school.report(art.id)).people[0].percent).toBe(100);
  expect((await admin.on('GET /classes/:id', art)).archived).toBe(true);

  const changes = [
    () => school.addSlot(art, 2, 1),
    () => school.join(nine, [school.ana]),
    () => school.generate(),
    () => school.importWeek('Group,Day,Period,Subject\n9A,Mon,1,Art'),
    () => admin.on('POST /school-years/:id/rollover', year, next),
  ];
  for (const change of changes) expect(await refusal(change())).toBe('school-year-closed');
});

it('hands each class and its copy to the hook, and changes nothing if that fails', async () => {
  const { context, year, art, music, next, stored } = await startYearEnd();
  const actor = await commandLineActor(context);
  const before = await records(context);
  const copied = [];

  await expect(rollOver(context, actor, year.id, next, () => Promise.reject(new Error('full')))).rejects.toThrow(
    'full',
  );
  expect(await records(context)).toEqual(before);

  await rollOver(context, actor, year.id, next, async (_, from, to) => void copied.push([from, to]));
  const copyOf = async (code) => (await stored('classes')).find((row) => row.code === code && !row.archivedAt).id;

  expect(copied).toEqual([
    [art.id, await copyOf('9A-ART')],
    [music.id, await copyOf('10A-MUS')],
  ]);
});
