import { fakeCamera } from '#test/camera';
import { CEDULA, OTHER_CEDULA, startIdentityService } from '#test/identity-service';
import { button, DESKTOP, download, expect, expectUsable, link, test, ZONE } from '#test/journey';
import { adsum, call } from '#test/office';
import { readPdf } from '../../src/platform/server/documents/pdf-text.fixture';

const CODE = /\b([\dA-Z]{4}-){3}[\dA-Z]{4}\b/g;

const answerOn = (page) => page.locator('[aria-live="assertive"]');
const codesIn = ({ bytes }) => JSON.stringify(readPdf(bytes)).match(CODE);

async function createEvent(page, name, fill) {
  await page.goto('/events');
  await button(page, 'New event').click();
  await page.getByLabel('Name').fill(name);
  await page
    .getByLabel('Starts')
    .fill(new Date().toLocaleString('sv', { timeZone: ZONE }).slice(0, 16).replace(' ', 'T'));
  await fill();
  await expectUsable(page);
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

async function openDoor(world, name, options) {
  const camera = fakeCamera(world.folder);
  const device = await world.demoDevice(/Operator/, { args: camera.args, permissions: ['camera'], ...options });
  await expectUsable(device.page);
  await link(device.page, `Let people in: ${name}`).click();

  async function type(number) {
    await device.page.getByLabel('Or type the number').fill(number);
    await button(device.page, 'Admit').click();
  }

  return Object.assign(device, { camera, type, answer: answerOn(device.page) });
}

test.beforeEach(({ world }) => world.demo());

test('two operators, one offline, scan the same document while the identity service fails and recovers', async ({
  world,
}) => {
  const service = await startIdentityService();
  const { page } = await world.demoDevice(/Organiser/, DESKTOP);
  const admin = (await world.demoDevice(/Administrator/, DESKTOP)).page;

  await test.step('an administrator tries the pattern and the service', async () => {
    await call(admin, 'PUT /identity-service', { ...service.settings, namePaths: 'name' });
    await admin.goto('/settings/documents');
    await admin.getByLabel('Pattern that finds').fill(String.raw`cedula=(\d+)`);
    await admin.getByLabel('Try it').fill(`v=1;cedula=${CEDULA};x=99999999999`);
    await expect(admin.getByText('Valid · Dominican cédula 001-1391820-5')).toBeVisible();
    await button(admin, 'Save').click();
    await expectUsable(admin);

    await button(admin, 'Edit').click();
    await admin.getByLabel('A number to try').fill(CEDULA);
    await button(admin, 'Test the connection').click();
    await expect(admin.getByText(/Its fields: data.0.nombres/)).toBeVisible();
    await admin.getByLabel('Name', { exact: true }).fill(service.settings.namePaths);
    await expectUsable(admin);
    await button(admin.getByRole('dialog'), 'Save').click();
    await expect(admin.getByRole('dialog')).toBeHidden();
  });

  await createEvent(page, 'Soldering', () => page.getByLabel('Capacity').fill('2'));
  const [online, offline] = [
    await openDoor(world, 'Soldering'),
    await openDoor(world, 'Soldering', { colorScheme: 'dark' }),
  ];
  await offline.goOffline();

  await test.step('both let the same person in, and the service gives her name', async () => {
    online.camera.show(`v=1;cedula=${CEDULA};x=99999999999`);
    await expect(online.answer).toHaveText(/^Admitted at \d\d:\d\d:\d\d Rosa Elena Peña$/);
    online.camera.show();
    await expectUsable(online.page);

    await offline.page.reload();
    await offline.type('001-1391820-5');
    await expect(offline.answer).toHaveText(/Admitted at .*saved on this device/);
    await offline.type(CEDULA);
    await expect(offline.answer).toContainText('Already in since');
    await offline.type('12345678A');
    await expect(offline.answer).toContainText('Not a valid document');
    await expectUsable(offline.page);
  });

  await test.step('with the service down people get in, until it is full', async () => {
    service.fault = 'down';
    await online.type(OTHER_CEDULA);
    await expect(online.answer).toHaveText(/Admitted at .*224-0002211-1/);
    await online.type('12345678Z');
    await expect(online.answer).toContainText('Full');
    await expect(page.getByText('of 2 in')).toHaveText('2 of 2 in');

    await offline.type('1.234.567-2');
    await expect(offline.answer).toHaveText(/Admitted at .*1\.234\.567-2/);
    expect(await offline.page.evaluate(storedEntries)).toEqual([
      expect.not.stringContaining(CEDULA),
      expect.not.stringContaining('12345672'),
    ]);
  });

  await test.step('the network and the service come back', async () => {
    await offline.goOnline();
    await expect(link(offline.page, 'All on the server')).toBeVisible();
    await expect(page.getByText('1 more is in than the capacity allows')).toBeVisible();
    await expectUsable(page);

    service.fault = null;
    await button(page, 'Ask now').click();
    await expect(page.getByText('Tomás =Díaz')).toBeVisible();
  });

  await button(page, 'Attendance report').click();
  await page.getByLabel('Format').selectOption('csv');
  const rows = (await download(page, button(page, 'Export'))).bytes
    .toString()
    .trim()
    .split('\r\n')
    .slice(1)
    .map((row) => row.split(','));

  expect(rows.map((cells) => [0, 1, 3, 6].map((column) => cells[column]))).toEqual([
    ['Rosa Elena Peña', '001-1391820-5', 'Female', 'Soldering'],
    ['Tomás =Díaz', '224-0002211-1', 'Male', 'Soldering'],
    ['', '1.234.567-2', '', 'Soldering'],
  ]);
  expect(rows[2].at(-1)).toContain('Over capacity');

  await admin.getByLabel('Document number').fill(CEDULA);
  await button(admin, 'Find').click();
  await button(admin, 'Erase').click();
  await admin.getByLabel('Your password').first().fill('riverside');
  await button(admin.getByRole('dialog'), 'Erase').click();
  await expect(admin.getByText('It is done.')).toBeVisible();
  expect(adsum(world, 'verify').valid).toBe(true);
  service.stop();
});

/** As they lie on the disk. It runs in the page. */
async function storedEntries() {
  const settled = (request) =>
    new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
  const { name } = (await indexedDB.databases()).find((one) => /^adsum-[\da-f-]{36}$/.test(one.name));
  const rows = await settled(
    (await settled(indexedDB.open(name))).transaction('entries').objectStore('entries').getAll(),
  );

  return rows.map(({ encrypted, ...row }) => JSON.stringify(row) + String.fromCharCode(...encrypted));
}

test("a pupil's pass goes from scan to leaderboard to a verified certificate", async ({ world }) => {
  const { page } = await world.demoDevice(/Organiser/, DESKTOP);
  const today = new Date().toLocaleDateString('sv', { timeZone: ZONE });

  await link(page, 'Events').click();
  await expectUsable(page);
  await button(page, 'New programme').click();
  await page.getByLabel('Name').fill('Young scientists');
  await button(page, 'Save').click();

  await button(page, 'Add a campaign').click();
  await page.getByLabel('Name').fill('Winter');
  for (const label of ['First day', 'Last day']) await page.getByLabel(label).fill(today);
  await page.getByRole('dialog').getByLabel('Points').fill('20');
  await button(page, 'Save').click();

  await button(page, 'Issue passes').click();
  await page.getByRole('dialog').getByLabel('School').fill('Brook School');
  const passes = await download(page, button(page, 'Issue and print'));
  const [code, next] = codesIn(passes);

  await createEvent(page, 'Volcanoes', async () => {
    await page.getByLabel('Points').fill('25');
    await page.getByLabel('Takes the passes of').selectOption('Young scientists');
  });

  const camera = fakeCamera(world.folder);
  const phone = await world.device({ args: camera.args, permissions: ['camera'] });
  const pupil = phone.page;

  await test.step('the pupil signs in, stays so, and signs up', async () => {
    await pupil.goto('/');
    await link(pupil, 'What’s on').click();
    await expect(pupil.getByRole('heading', { name: 'Volcanoes' })).toBeVisible();
    await expectUsable(pupil);
    await link(pupil, 'I have a pass').click();
    await pupil.getByLabel('Or type its id').fill('AAAA-BBBB-CCCC-DDDD');
    await button(pupil, 'Open').click();
    await expect(pupil.getByRole('alert')).toContainText('No pass has this id');
    await expectUsable(pupil);

    camera.show(`${phone.origin}/pass#${code}`);
    await button(pupil, 'Scan my pass').click();
    await button(pupil, 'Events').click();
    await pupil.getByLabel('I plan to come').click();
    await expect(pupil.getByLabel('I plan to come')).toBeChecked();

    await phone.goOffline();
    await pupil.reload();
    await expect(pupil.getByRole('img', { name: 'Show this at the door' })).toBeVisible();
  });

  const alias = await pupil.getByRole('heading', { level: 1 }).innerText();
  const door = await openDoor(world, 'Volcanoes');
  door.camera.show(`${phone.origin}/pass#${code}`);
  await expect(door.answer).toContainText(alias);
  await phone.goOnline();

  await test.step('the visit is rated, and tops the leaderboard', async () => {
    await button(pupil, 'Visits').click();
    await button(pupil, '4 stars').click({ timeout: 30_000 });
    await expect(button(pupil, '4 stars')).toHaveAttribute('aria-pressed', 'true');
    await expectUsable(pupil);
    await button(pupil, 'Ranking').click();
    await expect(pupil.getByRole('listitem')).toHaveText(`1${alias} (you)Brook School25 points`);
    await expectUsable(pupil);

    await page.reload();
    await expect(page.getByText('of 5, from 1 rating')).toHaveText('4 of 5, from 1 rating');
    await expect(page.getByText('sign-up')).toHaveText('1 sign-up');
  });

  await button(pupil, 'Pass').click();
  await expectUsable(pupil);
  const certificate = await download(pupil, button(pupil, 'Certificate: Winter'));

  await button(pupil, 'Sign out, for the next child').click();
  await pupil.getByLabel('Or type its id').fill(next.toLowerCase());
  await button(pupil, 'Open').click();
  await expect(pupil.getByText(next)).toBeVisible();

  await pupil.goto('/certificate');
  await pupil.getByLabel('The code on the certificate').fill(codesIn(certificate)[0]);
  await button(pupil, 'Verify').click();
  await expect(pupil.getByRole('main')).toContainText(
    new RegExp(`issued this certificate.${alias}completed Young scientists: Winter.*1 visit · 25 points`),
  );
  await expectUsable(pupil);
});

test('an organiser imports a calendar after a preview', async ({ world }) => {
  const { page } = await world.demoDevice(/Organiser/);
  const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10).replaceAll('-', '');
  const lines = [
    'BEGIN:VCALENDAR',
    'BEGIN:VEVENT',
    'SUMMARY:Pottery',
    `DTSTART:${day}T100000Z`,
    'RRULE:FREQ=WEEKLY;COUNT=4',
    'END:VEVENT',
    'END:VCALENDAR',
  ];

  await link(page, 'Events').click();
  await expectUsable(page);
  await button(page, 'Import').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'events.ics', mimeType: 'text/calendar', buffer: Buffer.from(lines.join('\r\n')) });
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(/Pottery.*4 dates.*New/);
  await expectUsable(page);
  await button(page.getByRole('dialog'), 'Import').click();

  await link(page, /Pottery/).click();
  await expect(page.getByLabel('Date').locator('option')).toHaveCount(4);
  await page.goBack();
  await link(page, /Starting a small/).click();
  await expectUsable(page);
  await page.goBack();
  await link(page, /City explorers/).click();
  await expectUsable(page);
});
