import { Webhook } from 'standardwebhooks';
import { startIlias, TUTOR } from '#test/ilias';
import { button, DESKTOP, download, expect, expectUsable, link, test, ZONE } from '#test/journey';
import { startLoopback } from '#test/loopback';
import { startPlatform } from '#test/lti-platform';
import { bundle, HILL, largeSchool } from '#test/oneroster';

const AT_A_DESK = { ...DESKTOP, serviceWorkers: 'block' };
const dialog = (page) => page.getByRole('dialog');
const give = (page, content) =>
  dialog(page)
    .locator('input[type=file]')
    .setInputFiles({ name: 'file', mimeType: 'text/plain', buffer: Buffer.from(content) });
const systems = [];

test.afterEach(() => {
  for (const system of systems.splice(0)) system.stop();
});

/** The demo, allowed to call this other system, and its administrator at one kind of connection. */
async function connect(world, system, screen) {
  systems.push(system);
  await world.demo({ ADSUM_PRIVATE_ORIGINS: system.origin });
  const { page } = await world.demoDevice(/Administrator/, AT_A_DESK);
  await link(page, 'Settings').click();
  await link(page, /^Connections/).click();
  await link(page, screen).click();

  return page;
}

async function runPreviewed(page, action, outcome) {
  await button(dialog(page), action).click();
  await expect(dialog(page)).toContainText(new RegExp(`Done\\..*${outcome}`));
  await button(dialog(page), 'Done').click();
}

/** A Zoom report of an hour yesterday, from each name's minutes. */
function zoomReport(minutes) {
  const day = new Date(Date.now() - 86_400_000).toLocaleDateString('sv', { timeZone: ZONE });
  const rows = Object.entries(minutes).map(
    ([name, stayed]) => `${name},,${day} 20:00:00,${day} 20:${stayed}:00,${stayed}`,
  );

  return ['Name (Original Name),User Email,Join Time,Leave Time,Duration (Minutes)', ...rows].join('\n');
}

async function importMeeting(page, minutes, match) {
  await button(page, 'Import marks').click();
  await give(page, zoomReport(minutes));
  await expect(dialog(page)).toContainText('The report of a meeting');
  await match?.();
  await button(dialog(page), 'Import').click();
  await expect(dialog(page)).toBeHidden();
}

async function openConnections(page) {
  await link(page, 'Report').click();
  await link(page, /^Import and send marks/).click();
}

test('a OneRoster bundle brings a class, a meeting report its marks, and a webhook hears of them', async ({
  world,
}) => {
  test.slow();
  const calls = [];
  const receiver = await startLoopback((call) => calls.push(call) && [204]);
  const page = await connect(world, receiver, /^Webhooks/);

  await button(page, 'Add a webhook').click();
  await dialog(page).getByLabel('Name').fill('Central office');
  await dialog(page).getByLabel('Address').fill(receiver.origin);
  await expectUsable(page);
  await button(dialog(page), 'Save').click();
  const webhook = new Webhook(
    await dialog(page)
      .getByText(/^whsec_/)
      .innerText(),
  );
  await button(dialog(page), 'Done').click();

  await test.step('a bundle goes in after a preview, and one that was cut short must be confirmed', async () => {
    const crowd = largeSchool(12);
    await page.goto('/settings/oneroster');
    await button(page, 'Import a bundle').click();
    await give(page, bundle({ ...HILL, academicSessions: [], users: [...HILL.users, ...crowd.users] }));
    await expect(dialog(page)).toContainText('New people: 16');
    await runPreviewed(page, 'Import', 'New enrolments: 3');

    await button(page, 'Import a bundle').click();
    await give(page, bundle({ users: HILL.users }));
    await expect(dialog(page)).toContainText('12 people would leave');
    await expect(button(dialog(page), 'Import')).toBeDisabled();
    await expectUsable(page);
    await dialog(page).getByLabel('That is right').check();
    await runPreviewed(page, 'Import', 'Archived: 12');
    await expect(page.getByRole('listitem').filter({ hasText: 'Archived: 12' })).toContainText('Done');
  });

  await test.step('a name in a meeting report is matched', async () => {
    await link(page, 'Classes').click();
    await link(page, /^Geology 1/).click();
    await openConnections(page);
    await importMeeting(page, { 'Núñez Iris': 50, 'Galaxy S9': 30 }, async () => {
      await dialog(page).getByLabel('Galaxy S9').selectOption('Jon Oak');
      await expect(dialog(page).getByRole('listitem').filter({ hasText: 'Jon Oak' })).toContainText(/30 min.*Late/);
      await expectUsable(page);
    });
  });

  // The server looks once a minute.
  const heard = () =>
    calls
      .map(({ body, headers }) => webhook.verify(body, headers))
      .find(({ type }) => type === 'marks.changed')
      ?.data.marks.map(({ status }) => status)
      .sort();
  await expect.poll(heard, { timeout: 90_000 }).toEqual(['late', 'present']);
  await page.goto('/settings/webhooks');
  await expect(button(page, /^marks\.changed/)).toContainText('Delivered');

  await page.goto('/reference');
  await page.getByRole('searchbox').fill('status-changes');
  await page.getByText('/api/v1/status-changes').click();
  await expect(page.getByText('isRestarted')).toBeVisible();
  await expectUsable(page);
});

test('a teacher is launched from a frame with third-party cookies blocked, and the scores go back', async ({
  world,
}) => {
  const lms = await startPlatform({ host: 'localhost' });
  const admin = await connect(world, lms, /^LTI/);

  await button(admin, 'Add a platform').click();
  for (const [label, value] of Object.entries({
    Name: 'Campus LMS',
    Issuer: lms.origin,
    'Client ID': 'adsum',
    'Deployment IDs': '1',
    'Your password': 'riverside',
  }))
    await dialog(admin)
      .getByLabel(new RegExp(`^${label}`))
      .fill(value);
  await button(dialog(admin), /Moodle/).click();
  await expectUsable(admin);
  await button(dialog(admin), 'Save').click();
  await expect(dialog(admin)).toBeHidden();

  const phone = await world.device({ serviceWorkers: 'block', args: ['--test-third-party-cookie-phaseout'] });
  lms.tool = { origin: phone.origin, server: world.server.origin };
  await button(admin, 'Test the connection').first().click();
  await expect(admin.getByText('The connection works.')).toBeVisible();

  await phone.page.goto(`${lms.origin}/course?user=tess`);
  const [page] = await Promise.all([
    phone.context.waitForEvent('page'),
    phone.page.frameLocator('iframe').getByRole('link', { name: 'Open Adsum in a new tab' }).click(),
  ]);
  await expect(page.getByRole('heading', { name: 'Astronomy' })).toBeVisible({ timeout: 45_000 });

  await openConnections(page);
  await button(page, 'Update the class list').click();
  await expect(dialog(page)).toContainText('Vic Stone');
  await runPreviewed(page, 'Update', 'New enrolments: 2');
  await importMeeting(page, { 'Uma Reyes': 50 });
  await button(page, 'Send attendance').click();
  await expect(dialog(page)).toContainText('Uma Reyes · 100%');
  await expectUsable(page);
  await runPreviewed(page, 'Send', 'Scores: 2');
  await expectUsable(page);

  expect(lms.scores).toMatchObject([
    { userId: 'uma', scoreGiven: 100 },
    { userId: 'vic', scoreGiven: 0 },
  ]);
});

test('a course comes from ILIAS, and a session is locked only once ILIAS really has it', async ({ world }) => {
  const ilias = await startIlias();
  const admin = await connect(world, ilias, /^ILIAS/);
  await admin.getByLabel('SOAP address').fill(ilias.settings.url);
  await admin.getByLabel('Client id').fill('campus');
  await admin.getByLabel(/^Your password/).fill('riverside');
  await button(admin, 'Save').click();
  await expect(admin.getByText('Saved')).toBeVisible();
  await button(admin, 'Test the connection').click();
  await expect(admin.getByText('The connection works.')).toBeVisible();

  const { page } = await world.demoDevice(/Teacher/, { serviceWorkers: 'block' });
  await link(page, 'Classes').click();
  await link(page, 'From ILIAS').click();
  await page.getByLabel('ILIAS user name').fill(TUTOR.username);
  await page.getByLabel(/^ILIAS password/).fill(TUTOR.password);
  await button(page, 'Sign in to ILIAS').click();
  await button(page, /^Redes & Sistemas/).click();
  await expect(dialog(page)).toContainText('Lucía Peña');
  await expectUsable(page);
  await button(dialog(page), 'Import').click();
  await link(dialog(page), 'Open the class').click();
  await openConnections(page);
  await importMeeting(page, { 'Lucía Peña': 50 });

  ilias.stores = false;
  await button(page, /Not published/).click();
  await button(dialog(page), 'Publish').click();
  await expect(dialog(page).getByRole('alert')).toContainText('The session is not published');
  await expectUsable(page);
  ilias.stores = true;
  await runPreviewed(page, 'Publish', 'Rows: 4');

  expect(ilias.text()).toMatch(/\r\n-1;1;\d{8};20:00;0;7;12345678Z;true;20:00;20:50\r\n/);
  expect((await download(page, button(page, 'Download'))).bytes.toString()).toBe(ilias.text());
  await link(page, 'Sessions').click();
  await button(page, 'Past').click();
  await link(page, /20:00/).click();
  await expect(page.getByText('Published to ILIAS, and locked.')).toBeVisible();
});
