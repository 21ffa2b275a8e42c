import { describe, expect, it } from 'vitest';
import { refusal } from '#test/server';
import { PERIODS, startTimetable } from '#test/timetable';

describe('the structure', () => {
  it('keeps periods in order of time, and refuses those that cannot be', async () => {
    const { admin, shift, addGroup, addSubject, addSlot } = await startTimetable();
    const save = (periods) => admin.on('PUT /shifts/:id', shift, { name: 'Morning', periods });
    const late = { number: -2, starts: '13:00', ends: '13:40' };

    expect((await save([late, ...PERIODS])).periods.map(({ number }) => number)).toEqual([-1, 1, 2, -2]);
    expect(await refusal(save([...PERIODS, { ...late, starts: '08:45' }]))).toBe('periods-overlap');
    expect(await refusal(save([...PERIODS, { ...late, number: 1 }]))).toBe('period-repeated');
    expect(await refusal(save([{ ...late, ends: '13:00' }]))).toBe('period-reversed');

    await addSlot(await addSubject(await addGroup('9A'), 'Art'), 1, -2);
    expect(await refusal(save(PERIODS))).toBe('period-in-use');
    expect((await admin.call('GET /timetable/structure')).shifts[0].periods).toHaveLength(4);
  });

  it('refuses overlapping years, twins, and removing what is in use', async () => {
    const { admin, year, addGroup, addSubject } = await startTimetable();
    const group = await addGroup('9A');
    const body = { name: 'Next', firstDay: '2026-03-31', lastDay: '2026-12-01' };

    expect(await refusal(admin.call('POST /school-years', { body }))).toBe('school-year-overlaps');
    expect(await refusal(addGroup('9a'))).toBe('timetable-name-taken');
    expect(await refusal(admin.on('DELETE /school-years/:id', year))).toBe('school-year-in-use');

    const art = await addSubject(group, 'Art');
    expect(await refusal(admin.on('DELETE /home-groups/:id', group))).toBe('home-group-in-use');

    await admin.on('DELETE /timetable/classes/:id', art);
    await admin.on('DELETE /home-groups/:id', group);
    await admin.on('DELETE /school-years/:id', year);
    expect((await admin.call('GET /timetable/structure')).years).toEqual([]);
  });

  it('is edited by supervisors, read by teachers, and hidden from students', async () => {
    const { addPerson, signIn, addGroup, addSubject, addSlot } = await startTimetable();
    const group = await addGroup('9A');
    const slot = await addSlot(await addSubject(group, 'Art'), 1, 1);
    const as = async (role) => signIn(await addPerson(`A ${role}`, [role]));
    const [supervisor, teacher, student] = [await as('supervisor'), await as('teacher'), await as('student')];

    expect((await teacher.on('GET /home-groups/:id', group)).slots).toEqual([slot]);
    expect(await refusal(teacher.on('DELETE /timetable-slots/:id', slot))).toBe('forbidden');
    expect(await refusal(teacher.on('GET /home-groups/:id/members', group))).toBe('forbidden');
    expect(await refusal(student.on('GET /home-groups/:id', group))).toBe('forbidden');
    expect((await supervisor.on('PUT /timetable-slots/:id', slot, { ...slot, weekday: 6 })).weekday).toBe(6);
  });
});

describe('members', () => {
  it('are enrolled in every class, and a move keeps their past and renumbers the lists', async () => {
    const { admin, addPerson, addGroup, addSubject, join, enrolments } = await startTimetable();
    const [a, b] = [await addGroup('9A'), await addGroup('9B')];
    const [zoe, alvaro] = [await addPerson('Zoe Bello'), await addPerson('Álvaro Álamo')];
    const numbers = async (group, day) =>
      (await admin.on('GET /home-groups/:id/members', group, undefined, { day })).members.map(
        (one) => `${one.number} ${one.name}`,
      );

    const before = await addSubject(a, 'Art');
    await join(a, [zoe, alvaro]);
    const [after, other] = [await addSubject(a, 'Music'), await addSubject(b, 'Art')];

    expect(await join(b, [alvaro])).toEqual({ added: 1, moved: 1 });
    expect(await join(b, [alvaro])).toEqual({ added: 0, moved: 0 });

    for (const one of [before, after])
      expect(await enrolments(one)).toEqual(['Álvaro Álamo 2025-09-01 2026-03-01', 'Zoe Bello 2025-09-01 null']);
    expect(await enrolments(other)).toEqual(['Álvaro Álamo 2026-03-02 null']);
    expect(await numbers(a, '2026-03-01')).toEqual(['1 Álvaro Álamo', '2 Zoe Bello']);
    expect(await numbers(a)).toEqual(['null Álvaro Álamo', '1 Zoe Bello']);

    await join(a, [alvaro]);
    expect(await enrolments(before)).toContain('Álvaro Álamo 2025-09-01 null');
    expect(await numbers(b)).toEqual([]);

    await admin.on('POST /home-groups/:id/leavers', a, { personIds: [zoe.id], lastDay: '2026-03-06' });
    expect(await enrolments(after)).toContain('Zoe Bello 2025-09-01 2026-03-06');
  });

  it('can be taken from a class, and join an attached class from today', async () => {
    const { admin, addClass, addGroup, enrolments } = await startTimetable();
    const [group, other] = [await addGroup('9A'), await addGroup('9B')];
    const [list, choir] = [await addClass('LIST', ['Ana Alba']), await addClass('CHOIR', ['Bruno Bello'])];

    expect(await admin.on('POST /home-groups/:id/members', group, { classId: list.id })).toEqual({
      added: 1,
      moved: 0,
    });
    await admin.on('PUT /timetable/classes/:id', choir, { homeGroupId: group.id });

    expect(await enrolments(choir)).toEqual(['Ana Alba 2026-03-02 null', 'Bruno Bello null null']);
    expect(await refusal(admin.on('PUT /timetable/classes/:id', choir, { homeGroupId: other.id }))).toBe(
      'class-in-home-group',
    );
    expect((await admin.call('GET /timetable/unattached-classes')).classes.map(({ code }) => code)).toEqual(['LIST']);
  });

  it("keep next year's place when they move within this one", async () => {
    const { admin, addPerson, addGroup, join, stored } = await startTimetable();
    const next = await admin.call('POST /school-years', {
      body: { name: 'Next', firstDay: '2026-09-01', lastDay: '2027-06-30' },
    });
    const ana = await addPerson('Ana Alba');

    await join(await addGroup('9A'), [ana]);
    await join(await addGroup('10A', {}, next), [ana]);
    await join(await addGroup('9B'), [ana]);

    expect((await stored('homeGroupMembers')).map((stay) => `${stay.firstDay} ${stay.lastDay}`).sort()).toEqual([
      '2025-09-01 2026-03-01',
      '2026-03-02 2026-03-31',
      '2026-09-01 null',
    ]);
  });
});

it('warns of a teacher, room or group in two places, across shifts too, and saves the lesson', async () => {
  const { admin, addPerson, addGroup, addSubject, addSlot, read, overview } = await startTimetable();
  const late = await admin.call('POST /shifts', {
    body: { name: 'Late', periods: [{ number: 5, starts: '08:30', ends: '09:10' }] },
  });
  const [a, b] = [await addGroup('9A'), await addGroup('9B', { shiftId: late.id })];
  const teacher = await addPerson('Tina Torres', ['teacher']);
  const [art, music, drama] = [
    await addSubject(a, 'Art', teacher),
    await addSubject(a, 'Music'),
    await addSubject(b, 'Drama', teacher),
  ];

  await addSlot(art, 1, 1, 'Salón 1');
  await addSlot(art, 1, 2, 'Salón 1');
  await addSlot(drama, 2, 5, 'Salón 1');
  expect((await overview()).clashes).toEqual([]);

  await addSlot(drama, 1, 5, 'salon 1');
  await addSlot(music, 1, 1);

  expect(
    (await overview()).clashes.map(({ kind, name, lessons }) => [kind, name, ...lessons.map((one) => one.subject)]),
  ).toEqual([
    ['homeGroup', '9A', 'Art', 'Music'],
    ['room', 'Salón 1', 'Art', 'Drama'],
    ['teacher', 'Tina Torres', 'Art', 'Drama'],
  ]);
  expect((await read(b)).clashes).toHaveLength(2);
  expect(await refusal(addSlot(art, 1, 1))).toBe('slot-exists');
  expect(await refusal(addSlot(art, 1, 5))).toBe('period-not-found');
});
