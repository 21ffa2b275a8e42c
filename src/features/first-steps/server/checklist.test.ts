import { expect, test } from 'vitest';
import { areasOffFor, PURPOSES } from '#core/purposes';
import { issueSetUpLink } from '#features/accounts/server';
import { EVENT } from '#test/events';
import { PASSWORD, startSchool, startServer } from '#test/server';

async function setUpFor(purpose) {
  const server = await startServer();
  const admin = server.visitor();
  const [secret, site] = [await issueSetUpLink(server.context), { name: 'Here', zone: 'Europe/Madrid' }];

  await admin.call('POST /set-up', {
    body: { secret, site, purpose, givenName: 'Ada', familyName: '', username: 'ada', password: PASSWORD },
  });

  return admin;
}

async function stepsLeft(admin) {
  return (await admin.call('GET /first-steps')).steps.filter(({ isDone }) => !isDone).map(({ name }) => name);
}

const choose = (admin, purpose, areasOff = areasOffFor(purpose)) =>
  admin.call('PUT /site/settings', { body: { language: 'en', purpose, areasOff } });

test.each(PURPOSES)('set up for %s, only its areas answer and nothing is done yet', async (purpose) => {
  const admin = await setUpFor(purpose);
  const answers = (route) =>
    admin.call(route).then(
      () => true,
      ({ code }) => code !== 'area-off' || false,
    );

  expect(await admin.call('GET /site/front')).toMatchObject({ purpose, showsFirstSteps: true });
  expect(await answers('GET /events')).toBe(purpose === 'events');
  expect(await answers('GET /places')).toBe(purpose === 'university');
  expect(await answers('GET /timetable/structure')).toBe(purpose === 'school');
  expect((await admin.call('GET /first-steps')).steps.map(({ isDone }) => isDone)).not.toContain(true);
});

test('a step is done by doing it, and not by another site', async () => {
  const school = await startSchool();
  const { admin } = school;
  await choose(admin, 'teacher');

  const { id } = await admin.call('POST /classes', { body: { code: 'BIO' } });
  expect(await stepsLeft(admin)).toEqual(['students', 'roll', 'sessions', 'invitations']);
  expect((await admin.call('GET /first-steps')).classId).toBe(id);

  const ana = await school.addPerson('Ana Alba');
  await admin.on('POST /classes/:id/enrolments', { id }, { personIds: [ana.id] });
  const session = await school.addSession(id);
  expect(await stepsLeft(admin)).toEqual(['roll', 'invitations']);

  await school.mark(session, ana, 'present');
  await school.signIn(ana);
  expect(await stepsLeft(admin)).toEqual([]);

  await choose(admin, 'events');
  await admin.call('POST /events', { body: EVENT });
  expect(await stepsLeft(admin)).toEqual(['staff', 'admission']);

  const { site } = await admin.call('POST /sites', { body: { name: 'Annex', zone: 'UTC', password: PASSWORD } });
  const annex = await admin.call('GET /first-steps', { query: { site: site.id } });
  expect(annex).toEqual({
    classId: null,
    steps: expect.not.arrayContaining([expect.objectContaining({ isDone: true })]),
  });
});

test('leads into no area that is off, keeps its purpose when none is sent, and can be hidden', async () => {
  const { admin } = await startSchool();
  expect(await stepsLeft(admin)).toContain('year');

  await choose(admin, undefined, ['timetable']);
  await admin.call('PUT /first-steps', { body: { isShown: false } });

  expect(await stepsLeft(admin)).not.toContain('year');
  expect(await admin.call('GET /site/front')).toMatchObject({ purpose: 'school', showsFirstSteps: false });
});
