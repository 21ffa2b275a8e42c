import { expect, it } from 'vitest';
import { records, refusal } from '#test/server';
import { startTimetable } from '#test/timetable';
import { workbook } from '#test/workbooks';

const WEEK = `Horario del centro
Curso 2025/26

Grupo;Día;Hora;Asignatura;Profesor/a;Aula;Tipo
9A;Lunes;1ª;Matemáticas;NUNEZ, Jose;R1;
9 A;mié.;-1;matematicas;T-07;=R2;Laboratorio
9B;Monday;7:40;Matemáticas;jose@school.example / Tina Torres;R3;
`;

async function startStaffed() {
  const school = await startTimetable();
  await school.addPerson('José Núñez', ['teacher'], { externalId: 'T-07', email: 'jose@school.example' });
  await school.addPerson('Tina Torres', ['teacher']);

  async function grid(index) {
    const { slots, classes } = await school.read((await school.overview()).homeGroups[index]);

    return slots.map(({ classId, weekday, period, room, type }) => {
      const { code, teachers } = classes.find(({ id }) => id === classId);

      return [code, weekday, period, room, type, ...teachers.map(({ name }) => name)];
    });
  }

  return { ...school, grid };
}

it('previews, creates what is missing, warns of clashes, and changes nothing the second time', async () => {
  const { context, importWeek, grid } = await startStaffed();
  const before = await records(context);

  expect(await importWeek(WEEK, { dryRun: true })).toMatchObject({
    added: 3,
    skipped: [],
    created: { homeGroups: ['9A', '9B'], courses: ['Matemáticas'], classes: ['Matemáticas 9A', 'Matemáticas 9B'] },
    clashes: [{ kind: 'teacher', name: 'José Núñez' }],
  });
  expect(await records(context)).toEqual(before);

  await importWeek(WEEK);
  const after = await records(context);

  expect(await grid(0)).toEqual([
    ['9A-MAT', 1, 1, 'R1', null, 'José Núñez'],
    ['9A-MAT', 3, -1, '=R2', 'lab', 'José Núñez'],
  ]);
  expect(await grid(1)).toEqual([['9B-MAT', 1, 1, 'R3', null, 'José Núñez', 'Tina Torres']]);
  expect(await importWeek(WEEK)).toMatchObject({ lessons: 3, added: 0, updated: 0, restaffed: 0 });
  expect(await records(context)).toEqual(after);
});

it.each([
  ['csv', 'es'],
  ['xlsx', 'en'],
])('exports %s in %s that imports back, here and at another school', async (format, language) => {
  const [here, there] = [await startStaffed(), await startStaffed()];
  await here.importWeek(WEEK);
  await here.addPerson('Jose Nunez', ['teacher']);
  const [group] = (await here.overview()).homeGroups;
  await here.addSlot(await here.addSubject(group, 'Matemáticas'), 6, 2);

  const file = await here.admin.on('GET /school-years/:id/timetable', here.year, undefined, { format, language });

  expect(await here.importWeek(file)).toMatchObject({
    lessons: 4,
    added: 0,
    updated: 0,
    missing: 0,
    restaffed: 0,
    skipped: [],
  });
  await there.importWeek(file);
  for (const index of [0, 1]) expect(await there.grid(index)).toEqual(await here.grid(index));
});

it('skips a bad row with its reason, and creates nothing for it', async () => {
  const { addPerson, importWeek, stored } = await startStaffed();
  await addPerson('Tomás Torres', ['teacher']);
  await addPerson('Sam Student');

  const { skipped } = await importWeek(
    workbook({
      Week: [
        ['Class', 'Day', 'Period', 'Subject', 'Teacher', 'Room', 'Shift', 'Type'],
        ['9A', 'Tue', 1, 'Art', 'Mrs Tina Torres', 'R1'],
        ['9A', 'Tue', 1, 'Art', '', 'R2'],
        ['9B', 'M', 1, 'Art'],
        ['9B', 'Tue', '1-2', 'Art'],
        ['9B', 'Tue', 1, ''],
        ['9B', 'Tue', 1, 'Art', 'Sam Student'],
        ['9B', 'Tue', 1, 'Art', 'Torres'],
        ['9B', 'Tue', 1, 'Art', 'Tina Torres; Nobody'],
        ['9B', 'Tue', 1, 'Art', '', '', 'Night'],
        ['9B', 'Tue', 1, 'Art', '', '', '', 'Party'],
        ['9B', 'Tue', 1, '#REF!'],
      ],
    }),
  );

  expect(skipped.map(({ row, reason }) => `${row} ${reason.code}`)).toEqual([
    '3 lesson-repeated',
    '4 lesson-day-unknown',
    '5 period-not-found',
    '6 lesson-cell-empty',
    '7 lesson-teacher-unknown',
    '8 lesson-teacher-ambiguous',
    '9 lesson-teacher-unknown',
    '10 lesson-shift-unknown',
    '11 lesson-type-unknown',
    '12 lesson-cell-error',
  ]);
  expect(await stored('homeGroups')).toHaveLength(1);
  expect(await refusal(importWeek('Group,Day,Subject\n9A,Mon,Art'))).toBe('week-headings-missing');
  expect(await refusal(importWeek(`Group,Day,Period,Subject\n${'9A,Mon,1,Art\n'.repeat(10_001)}`))).toBe(
    'week-too-long',
  );
});

it('removes what the file lacks only when asked, and never in a group with a skipped row', async () => {
  const { importWeek, grid } = await startStaffed();
  const shorter = 'Group,Day,Period,Subject,Teacher\n9A,Mon,1,Matemáticas,Tina Torres\n';
  await importWeek(WEEK);

  expect(await importWeek(shorter)).toMatchObject({ missing: 1, removed: 0, restaffed: 1 });
  expect(await importWeek(`${shorter}9A,Wodan,-1,Matemáticas`, { removeMissing: true })).toMatchObject({ removed: 0 });
  expect(await importWeek(shorter, { removeMissing: true })).toMatchObject({ removed: 1 });
  expect(await grid(0)).toEqual([['9A-MAT', 1, 1, 'R1', null, 'Tina Torres']]);
  expect(await grid(1)).toHaveLength(1);
});

it('tells namesakes apart by level, and asks for the plan where there are several', async () => {
  const { admin, importWeek, overview } = await startStaffed();
  const file = 'Curso,Grupo,Día,Hora,Materia\n1,A,Lunes,1,Arte\n2,A,Lunes,1,Arte';
  await admin.call('POST /study-plans', { body: { name: 'Arts' } });

  expect((await importWeek(file)).skipped[0].reason.code).toBe('lesson-plan-needed');
  await importWeek(file, { plan: 'arts' });
  expect((await overview()).homeGroups.map(({ name, level }) => level + name)).toEqual(['1A', '2A']);
});

it('lists the sheets of a workbook whose first one holds no timetable', async () => {
  const { admin, year, stored } = await startTimetable();
  const file = new Blob([
    workbook({
      Notes: [['Draft']],
      Week: [
        ['Group', 'Day', 'Period', 'Subject'],
        ['9A', 1, 1, 'Art'],
      ],
    }),
  ]);
  const preview = (query) => admin.on('POST /school-years/:id/timetable/preview', year, file, query);

  expect(await preview()).toMatchObject({
    sheets: ['Notes', 'Week'],
    result: null,
    refusal: { code: 'week-headings-missing' },
  });
  expect(await preview({ sheet: 'Week' })).toMatchObject({ result: { added: 1 }, refusal: null });
  expect(await stored('timetableSlots')).toEqual([]);
});
