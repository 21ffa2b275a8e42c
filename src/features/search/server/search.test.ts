import { expect, test } from 'vitest';
import { PLACE } from '#test/campus';
import { addGuardian, addSupervisor } from '#test/school';
import { PASSWORD, startSchool } from '#test/server';

const find = (by, search, query) => by.call('GET /search', { query: { search, ...query } });
const peopleFound = async (by, search) => (await find(by, search)).people.map(({ name, opens }) => `${name}: ${opens}`);

test('finds only the people whom each may open, and names the screen', async () => {
  const school = await startSchool();
  const { admin } = school;
  const bio = await school.addClass('BIO', ['José Álvarez']);
  const art = await school.addClass('ART', ['Josefa Ruiz']);
  const staff = async (role) => school.signIn(await school.addPerson(`Some ${role}`, [role]));
  const [advisor, registrar, finance] = [await staff('advisor'), await staff('registrar'), await staff('finance')];
  await admin.call('PUT /advisees', { body: { advisorId: advisor.id, personIds: [art.students[0].id] } });

  const both = (opens) => [`José Álvarez: ${opens}`, `Josefa Ruiz: ${opens}`];
  expect(await peopleFound(await addSupervisor(school), 'jose')).toEqual(both('profile'));
  expect(await peopleFound(bio.teacher, 'JOSE')).toEqual(['José Álvarez: profile']);
  expect(await peopleFound(advisor, 'jose')).toEqual(['Josefa Ruiz: record']);
  expect(await peopleFound(registrar, 'jose')).toEqual(both('record'));
  expect(await peopleFound(finance, 'jose')).toEqual(both('fees'));
  expect(await peopleFound(await addGuardian(school, bio.students[0]), 'jose')).toEqual(['José Álvarez: card']);
  expect(await peopleFound(await school.signIn(bio.students[0]), 'jose')).toEqual([]);
  expect(await peopleFound(await staff('operator'), 'jose')).toEqual([]);

  await admin.call('PUT /site/settings', { body: { language: 'en', areasOff: ['grades', 'fees'] } });
  expect(await peopleFound(registrar, 'jose')).toEqual(both('selection'));
  expect(await peopleFound(finance, 'jose')).toEqual([]);
});

test('finds classes and their rooms within reach, places on the map, and nothing of another site', async () => {
  const school = await startSchool();
  const { admin } = school;
  const [bio, lab] = [await school.addClass('BIO'), await school.addClass('LAB', [])];
  const student = await school.signIn(bio.students[0]);
  await school.addSession(bio.id, { day: '2026-03-05', room: 'Lab 2' });
  await school.addSession(bio.id, { day: '2026-03-03', room: 'Lab 2' });
  await school.addSession(lab.id, { day: '2026-03-03', room: 'Lab 9' });
  await admin.on('PUT /places/:id', { id: crypto.randomUUID() }, { ...PLACE, name: 'Laboratories', code: 'L' });

  expect(await find(student, 'lab')).toMatchObject({
    classes: [],
    rooms: [
      { name: 'Lab 2', isOnMap: false, next: { classId: bio.id, day: '2026-03-03' } },
      { name: 'Laboratories', isOnMap: true, next: null },
    ],
  });
  expect(await find(admin, 'lab')).toMatchObject({ classes: [{ id: lab.id }], rooms: { length: 3 } });

  const nothing = { people: [], classes: [], rooms: [] };
  const { site } = await admin.call('POST /sites', { body: { name: 'Annex', zone: 'UTC', password: PASSWORD } });
  expect(await find(admin, 'lab', { site: site.id })).toEqual(nothing);
  for (const search of ['%', '_', ',', "' or 1=1"]) expect(await find(student, search)).toEqual(nothing);
});
