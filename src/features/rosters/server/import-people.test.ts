import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { NOW, records, refusal, startSchool, temporaryFolder } from '#test/server';
import { emptyInstallation, terminalAt } from '#test/terminal';

const file = (...rows) => new Blob([rows.join('\n')]);

describe('a list of staff', () => {
  async function start() {
    const school = await startSchool();
    const send = (route, body, query) => school.admin.call(route, { body, query: { role: 'teacher', ...query } });

    return {
      ...school,
      load: (body, query) => send('POST /people-imports', body, query),
      preview: (body, query) => send('POST /people-imports/preview', body, query),
      holders: async (role) => (await school.admin.call('GET /people', { query: { role } })).people,
    };
  }

  it.each([
    ['Staff ID,Teacher,Teacher e-mail', '007,"Torres, Tomás",tomas@example.org'],
    ['DNI;Nombre del profesor;Apellidos;Correo del docente', '007;Tomás;Torres;tomas@example.org'],
  ])('is read under the headings %s, and adds nobody twice', async (...rows) => {
    const { load, holders } = await start();

    expect(await load(file(...rows))).toMatchObject({ added: 1, skipped: [] });
    expect(await load(file(...rows))).toMatchObject({ added: 0, updated: 0 });
    expect(await holders('teacher')).toMatchObject([
      { name: 'Ada Admin' },
      { externalId: '007', name: 'Tomás Torres', email: 'tomas@example.org', roles: ['teacher'] },
    ]);
  });

  it('gives someone who is known the role too, says so, and takes it from nobody', async () => {
    const { addPerson, load, holders } = await start();
    await addPerson('Tomás Torres', ['teacher'], { externalId: 'T1' });
    await addPerson('Agnes Adler', ['advisor']);

    expect(await load(file('ID,Name', 'T1,Tomás Torres'), { role: 'advisor' })).toMatchObject({
      added: 1,
      people: [{ warning: { code: 'row-gains-role' } }],
    });
    expect((await holders('advisor')).map(({ roles }) => roles)).toEqual([['advisor'], ['teacher', 'advisor']]);
  });

  it("makes no teacher of a student who shares a teacher's number or name", async () => {
    const { addPerson, load, holders } = await start();
    await addPerson('Ana Alba', ['student'], { externalId: '001' });

    expect(await load(file('Staff ID,Name', '001,Tomás Torres', ',Ana Alba'))).toMatchObject({
      added: 1,
      skipped: [{ row: 2, reason: { code: 'row-id-conflict' } }],
    });
    expect(await holders('student')).toMatchObject([{ roles: ['student'] }]);
  });

  it('makes no administrator, and stores nothing in a preview', async () => {
    const { context, load, preview } = await start();
    const [before, list] = [await records(context), file('Teacher', 'Tomás Torres')];

    expect(await refusal(load(list, { role: 'administrator' }))).toBe('invalid-input');
    expect(await preview(list)).toMatchObject({
      columns: [{ heading: 'Teacher', meaning: 'fullName' }],
      result: { added: 1 },
    });
    expect(await records(context)).toEqual(before);
  });
});

describe('a list of guardians', () => {
  async function start() {
    const school = await startSchool();
    const ana = await school.addPerson('Ana Alba', ['student'], { externalId: '001' });
    const bruno = await school.addPerson('Bruno Alba', ['student'], { externalId: '002', email: 'home@example.org' });

    return {
      ...{ ...school, ana, bruno },
      load: (body, query) => school.admin.call('POST /guardian-imports', { body, query }),
      guardiansOf: async (student) => (await school.admin.on('GET /people/:id/guardians', student)).guardians,
    };
  }

  it.each([
    [
      "Student ID,Mother,Mother's phone,Father,Father's e-mail",
      '001,Elena Ruiz,600 111 222,Luis Alba,luis@example.org',
    ],
    [
      'ID,Parent1FirstName,Parent1LastName,Parent 1 mobile,Parent 2 name,Parent 2 email,Parent 2 relationship',
      '1,Elena,Ruiz,600111222,"Alba, Luis",luis@example.org,Father',
    ],
    [
      'Alumno;Nombre del tutor legal;Apellidos del tutor legal;Correo del tutor;Teléfono del tutor',
      'Alba, Ana;Elena;Ruiz;;600111222\nAlba, Ana;Luis;Alba;luis@example.org;',
    ],
  ])('is read under the headings %s, and adds nobody twice', async (...rows) => {
    const { ana, load, guardiansOf } = await start();

    expect(await load(file(...rows))).toMatchObject({ added: 2, skipped: [] });
    expect(await load(file(...rows))).toMatchObject({ added: 0, updated: 0 });
    expect(await guardiansOf(ana)).toMatchObject([
      { name: 'Luis Alba', email: 'luis@example.org', phone: null },
      { name: 'Elena Ruiz', email: null, phone: '600111222' },
    ]);
  });

  it('gives siblings one parent, and keeps apart parents who share an address or part of a name', async () => {
    const { ana, bruno, load, guardiansOf } = await start();
    const parents = 'José Alba,home@example.org,María José Alba,home@example.org';
    await load(file('Student ID,Father,Father email,Mother,Mother email', `001,${parents}`, `002,${parents}`));

    expect(await guardiansOf(ana)).toHaveLength(2);
    expect(await guardiansOf(bruno)).toEqual(await guardiansOf(ana));
  });

  it('takes neither a namesake nor a student for a guardian, but finds a teacher who is one', async () => {
    const { ana, bruno, addPerson, load, guardiansOf } = await start();
    const stranger = await addPerson('Elena Ruiz', ['guardian'], { email: 'other@example.org' });
    const teacher = await addPerson('Luis Alba', ['teacher'], { email: 'luis@example.org' });
    const rows = [
      '001,Elena Ruiz,#N/A',
      '001,#N/A,',
      '001,Bruno Alba,home@example.org',
      '001,Luis Alba,luis@example.org',
    ];
    await load(file('Student ID,Guardian,Guardian email', ...rows));

    const ids = (await guardiansOf(ana)).map(({ id }) => id);
    expect([stranger, bruno, teacher].map(({ id }) => ids.includes(id))).toEqual([false, false, true]);
    expect(ids).toHaveLength(3);
  });

  it('corrects an address, but not that of an account', async () => {
    const { ana, load, guardiansOf, signIn } = await start();
    const withAddress = (email) => load(file('Student ID,Guardian,Guardian email', `001,Elena Ruiz,${email}`));
    await withAddress('old@example.org');

    expect(await withAddress('new@example.org')).toMatchObject({ added: 0, updated: 1 });
    await signIn((await guardiansOf(ana))[0]);
    expect(await withAddress('thief@example.org')).toMatchObject({ updated: 0 });
    expect(await guardiansOf(ana)).toMatchObject([{ email: 'new@example.org' }]);
  });

  it('says why it skips a row or refuses a file, and stores nothing in a dry run', async () => {
    const { context, load } = await start();
    const before = await records(context);
    const eleven = [...'ABCDEFGHIJK'].map((letter) => `002,Elena ${letter},,`);
    const rows = [
      '009,Elena Ruiz,,',
      '001,,elena@example.org,',
      '001,Elena Ruiz,elena,',
      '001,Elena Ruiz,,6E+8',
      ...eleven,
    ];
    const { added, skipped } = await load(file('Student ID,Guardian,Guardian email,Guardian phone', ...rows), {
      dryRun: true,
    });

    expect(added).toBe(10);
    expect(skipped.map(({ reason }) => reason.code)).toEqual([
      'person-unmatched',
      'guardian-unnamed',
      'guardian-email-unreadable',
      'guardian-phone-unreadable',
      'guardians-too-many',
    ]);
    expect(await refusal(load(file('Student ID,Name', '001,Ana Alba')))).toBe('no-guardian-column');
    expect(await records(context)).toEqual(before);
  });
});

it('imports students and then their guardians from one file, by command', async () => {
  const terminal = await terminalAt({ ...(await emptyInstallation()), clock: { now: NOW } });
  const list = path.join(await temporaryFolder(), 'families.csv');
  await writeFile(list, 'Student ID,Name,Guardian,Guardian email\n001,Ana Alba,Elena Ruiz,elena@example.org');

  expect(await terminal.json('import', 'people', list, '--role', 'student')).toMatchObject({
    people: [{ name: 'Ana Alba', email: null }],
  });
  expect(await terminal.json('import', 'guardians', list)).toMatchObject({
    guardians: [{ name: 'Elena Ruiz', email: 'elena@example.org', student: 'Ana Alba' }],
  });
});
