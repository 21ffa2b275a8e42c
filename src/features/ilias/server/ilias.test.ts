import { expect, it } from 'vitest';
import { allowed } from '#test/allowed';
import { startIlias, TUTOR } from '#test/ilias';
import { everything, PASSWORD, refusal, startSchool } from '#test/server';

const HEADER = 'GrupoSesion;Sesion;Fecha;Hora;GrupoAlumno;IdAlumno;DniAlumno;Asistencia;HoraEntrada;HoraSalida';
const ROWS = [
  '0;1;20260302;09:00;0;7;12345678Z;true;09:02;09:45',
  '0;1;20260302;09:00;0;9;00000023T;false;;',
  '0;1;20260302;09:00;-1;15;11111111H;true;09:00;09:50',
];
const fileWith = (...rows) => `${[HEADER, ...rows].join('\r\n')}\r\n`;

async function start() {
  const [school, ilias] = [await startSchool(), allowed(await startIlias())];
  const tutor = await school.signIn(await school.addPerson('Tina Tutor', ['teacher']));
  await school.admin.call('PUT /ilias', { body: { password: PASSWORD, ...ilias.settings } });
  await tutor.call('POST /me/ilias', { body: TUTOR });

  return {
    ...school,
    ilias,
    tutor,
    importList: (query) => tutor.call('POST /me/ilias/imports', { body: { listId: '80' }, query }),
  };
}

/** Group A has met: one came, one didn't, and one of no group visited. */
async function startHeld() {
  const school = await start();
  const { tutor, stored, clock } = school;
  const ofClass = { id: (await school.importList()).classId };
  const session = await school.addSession(ofClass.id, {
    groupId: (await stored('classGroups')).find(({ name }) => name === 'A').id,
  });
  const [lucia, marco, , omar] = (await tutor.on('GET /classes/:id/members', ofClass)).members;

  for (const [person, status] of [
    [lucia, 'late'],
    [marco, 'absent'],
    [omar, 'present'],
  ])
    await school.mark(session, person, status);
  const stay = { kind: 'stay', enteredAt: '2026-03-02T08:02:00Z', leftAt: '2026-03-02T08:45:00Z', hours: null };
  await tutor.call('POST /entries', {
    body: {
      entries: [
        { ...stay, id: crypto.randomUUID(), sessionId: session.id, personId: lucia.id, at: clock.now, supersedes: [] },
      ],
    },
  });

  expect(await refusal(tutor.on('POST /sessions/:id/ilias', session))).toBe('ilias-not-held');
  clock.now = '2026-03-02T09:00:00.000Z';

  return { ...school, ofClass, session, marco, publish: () => tutor.on('POST /sessions/:id/ilias', session) };
}

it.each([false, true])(
  'finds the lists that the tutor can read, and imports the current version (old XML: %s)',
  async (isOld) => {
    const { ilias, tutor, importList, stored, context } = await start();
    ilias.isOld = isOld;

    expect((await tutor.call('GET /me/ilias/lists')).lists).toEqual([
      { id: '80', course: 'Redes & Sistemas', folder: 'Prácticas', classId: null },
    ]);
    expect([(await importList({ dryRun: true })).names, await stored('classes')]).toEqual([
      ['Lucía Peña', 'Marco Sanz', 'Nora Vidal', 'Omar Ziani'],
      [],
    ]);

    const { classId } = await importList();
    expect(await importList()).toMatchObject({ classId, counts: { enrolled: 0 } });
    expect(JSON.stringify(await everything(context))).not.toMatch(/abc::|a<b/);
  },
);

it('takes an empty answer for no lists, and gives a colleague no way into the class', async () => {
  const { ilias, tutor, admin, importList, addPerson, signIn } = await start();
  await importList();
  const other = await signIn(await addPerson('Otto Other', ['teacher']));
  await other.call('POST /me/ilias', { body: TUTOR });
  expect(await refusal(other.call('POST /me/ilias/imports', { body: { listId: '80' } }))).toBe(
    'ilias-class-of-another',
  );

  ilias.files.clear();
  expect((await tutor.call('GET /me/ilias/lists')).lists).toEqual([]);
  expect(await refusal(admin.call('GET /me/ilias/lists'))).toBe('ilias-sign-in');
});

it('says what is wrong with an address, a password, a client without SOAP and a session that has ended', async () => {
  const { ilias, tutor, admin } = await start();
  await admin.call('POST /ilias/test');
  await expect(tutor.call('POST /me/ilias', { body: { ...TUTOR, password: 'x' } })).rejects.toThrow('err_wrong_login');

  ilias.sid = 'new::campus';
  expect([await refusal(tutor.call('GET /me/ilias/lists')), (await tutor.call('GET /ilias')).username]).toEqual([
    'ilias-sign-in',
    null,
  ]);
  ilias.hasSoap = false;
  await expect(tutor.call('POST /me/ilias', { body: TUTOR })).rejects.toThrow('SOAP is not enabled');

  await admin.call('PUT /ilias', { body: { password: PASSWORD, ...ilias.settings, url: ilias.origin } });
  await expect(admin.call('POST /ilias/test')).rejects.toThrow('HTTP 404');
  await admin.call('PUT /ilias', {
    body: { password: PASSWORD, ...ilias.settings, url: 'http://ilias.invalid/soap/server.php' },
  });
  expect(await refusal(tutor.call('POST /me/ilias', { body: TUTOR }))).toBe('address-insecure');
});

it('asks the tutor to sign in again once the vault key is lost', async () => {
  const { tutor, context, importList } = await start();
  await context.files.remove('vault-key');
  expect(await refusal(importList())).toBe('ilias-sign-in');

  await tutor.call('POST /me/ilias', { body: TUTOR });
  expect(await importList()).toHaveProperty('classId');
});

it('publishes a row for each member and visitor, and then refuses an edit until a supervisor unlocks', async () => {
  const { ilias, tutor, admin, publish, ofClass, session, marco, mark } = await startHeld();
  await publish();

  expect([ilias.text(), await (await tutor.on('POST /classes/:id/ilias/file', ofClass)).text()]).toEqual([
    fileWith(...ROWS),
    fileWith(...ROWS),
  ]);
  expect(await mark(session, marco, 'present')).toMatchObject({ outcome: 'refused', code: 'session-published' });

  await admin.on('DELETE /sessions/:id/ilias', session);
  await mark(session, marco, 'present', { id: 'ffffffff-ffff-4fff-8fff-ffffffffffff' });
  await publish();
  expect(ilias.text()).toBe(fileWith(...ROWS.with(1, '0;1;20260302;09:00;0;9;00000023T;true;09:00;09:50')));
});

it('keeps other rows, and adds none twice when an answer was lost', async () => {
  const { ilias, publish } = await startHeld();
  const other = '1;1;20260223;09:00;1;12;X1234567L;true;09:00;09:50';
  ilias.files.set('90', { title: 'AsistenciaPracticas.csv', versions: [fileWith(other)] });

  ilias.losesAnswer = true;
  expect(await refusal(publish())).toBe('ilias-refused');
  await publish();
  expect(ilias.text()).toBe(fileWith(other, ...ROWS));
});

it('leaves the session open where ILIAS answers success and stores nothing, until the file is uploaded by hand', async () => {
  const { ilias, tutor, publish, ofClass, stored } = await startHeld();
  ilias.stores = false;

  expect([await refusal(publish()), await refusal(publish()), (await stored('sessions'))[0].publishedAt]).toEqual([
    'ilias-not-stored',
    'ilias-not-stored',
    null,
  ]);
  expect((await tutor.on('GET /classes/:id/runs', ofClass)).runs[0]).toMatchObject({
    state: 'failed',
    failure: { code: 'ilias-not-stored' },
  });

  ilias.files.get('90').versions.push('Nombre;Nota\nAna;7');
  expect(await refusal(publish())).toBe('ilias-other-file');
  ilias.files.get('90').versions.push(await (await tutor.on('POST /classes/:id/ilias/file', ofClass)).text());
  await publish();
  expect((await tutor.on('GET /classes/:id/ilias', ofClass)).sessions).toMatchObject([
    { group: 'A', publishedAt: expect.any(String) },
  ]);
});
