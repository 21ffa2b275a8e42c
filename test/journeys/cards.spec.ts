import { readFile } from 'node:fs/promises';
import { fakeCamera } from '#test/camera';
import { button, chooseAction, DESKTOP, download, expect, expectUsable, link, openSecurity, test } from '#test/journey';
import { addChoir, checkRecords } from '#test/office';
import { fakeWebNfc, touchCard, typeCard } from '#test/readers';

const TABLET = { viewport: { width: 768, height: 1024 } };
const PASSWORD = 'riverside';
const EXIT_PIN = '97531';

const chipOf = (number) => `04A1B2C3D4E5${number.toString(16).padStart(2, '0').toUpperCase()}`;
const PUPILS = Array.from({ length: 40 }, (_, place) => ({
  number: `7000${place + 10}`,
  name: `Pupil Number${place + 10}`,
  chip: chipOf(place),
}));
const [TEACHERS_CHIP, LOST_CHIP, SPARE_CHIP] = [200, 201, 202].map(chipOf);

/** As the school's reader spells it: in decimal, with the bytes reversed. */
const spelt = (chip) => BigInt(`0x${chip.match(/../g).reverse().join('')}`).toString();

const outcome = (page) => page.locator('[aria-live="assertive"]');
const tile = (page, name) => page.locator('li[data-person]', { hasText: name });
const dialogOf = (page) => page.getByRole('dialog').last();

test.beforeEach(({ world }) => world.demo());

async function importCards(admin) {
  const rows = [
    ...PUPILS.map(({ number, chip }) => `${number},${chip},`),
    `T102,${TEACHERS_CHIP},`,
    `${PUPILS[0].number},${LOST_CHIP},lost`,
  ];
  await admin.goto('/cards');
  await button(admin, 'Import').click();
  await admin.locator('input[type="file"]').setInputFiles({
    name: 'cards.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['Student ID,Chip ID,Status', ...rows].join('\n')),
  });
  await expect(dialogOf(admin).getByText('42 cards')).toBeVisible();
  await expectUsable(admin);
  await button(dialogOf(admin), 'Import').click();
  await expect(admin.getByRole('dialog')).toHaveCount(0);
}

async function enrol(page, { room = '', warning } = {}) {
  await page.goto('/settings/tablets');
  await button(page, 'Enrol this device').click();
  if (warning) await expect(page.getByText(warning)).toBeVisible();

  await page.getByLabel('Name').fill('By the door');
  await page.getByLabel('Room').fill(room);
  await page.getByLabel('Sign staff out').selectOption('1');
  await page.getByLabel('Send marks').selectOption('5');
  await page.getByLabel('Administrator’s PIN').fill(EXIT_PIN);
  await page.getByLabel('Repeat the PIN').fill(EXIT_PIN);
  await page.getByLabel('Your password').fill(PASSWORD);
  await expectUsable(page);
  await button(page, 'Enrol').click();

  await expect(page.getByText('Teacher, tap your card')).toBeVisible();
  await expect(page.getByText('Fetching the classes')).toBeHidden();
}

async function typePin(page, digits) {
  for (const digit of digits) await button(dialogOf(page), digit).click();
  await button(page, 'Continue').click();
}

async function openSettings(page) {
  await button(page, 'Tablet settings').click();
  await typePin(page, EXIT_PIN);
  await expect(page.getByRole('heading', { level: 1, name: 'Tablet settings' })).toBeVisible();
}

async function tapDemoCard(page, name) {
  await button(page, 'Tap a made-up card').click();
  await button(page, name).click();
}

test('forty pupils tap on a tablet with no network, through a restart and a new key, and the ledger verifies', async ({
  world,
}) => {
  test.slow();
  const admin = (await world.demoDevice(/Administrator/, DESKTOP)).page;
  await addChoir(admin, PUPILS, 50);
  await importCards(admin);
  const tablet = await world.demoDevice(/Administrator/, TABLET);
  await tablet.context.addInitScript(fakeWebNfc);
  let { page } = tablet;

  await test.step('enrol, and calibrate the reader', async () => {
    await enrol(page, { room: 'Music room' });
    expect((await page.request.get('/api/v1/me')).status()).toBe(401);
    await expectUsable(page);

    await openSettings(page);
    await button(page, 'Calibrate').click();
    await typeCard(page, spelt(PUPILS[5].chip));
    await expect(page.getByLabel('The reader types')).toHaveValue('decimal-reversed');
    await button(page, 'Save').click();
    await expectUsable(page);
    await button(page, 'Done').click();
  });

  await test.step('sign in by card and PIN, offline', async () => {
    await tablet.goOffline();
    await typeCard(page, spelt(PUPILS[0].chip));
    await expect(outcome(page)).toContainText('No class is open yet');

    await typeCard(page, spelt(TEACHERS_CHIP));
    await typePin(page, '1111');
    await expect(page.getByRole('alert')).toContainText('Tries left: 4');
    await expectUsable(page);
    await typePin(page, '2468');
    await expect(page.getByRole('heading', { name: 'Choir' })).toBeVisible();
    await button(page, 'Start with cards').click();
    await expect(outcome(page)).toContainText('0 of 40 are here');
  });

  await test.step('twenty taps on the USB reader, a bounce, a blocked card and an unknown one', async () => {
    for (const { name, chip } of PUPILS.slice(0, 20)) {
      await typeCard(page, spelt(chip));
      await expect(outcome(page)).toContainText(`${name} Present`);
    }
    await typeCard(page, spelt(PUPILS[19].chip));
    await expectUsable(page);

    await typeCard(page, spelt(LOST_CHIP));
    await expect(outcome(page)).toContainText('This card is blocked');
    await typeCard(page, spelt(SPARE_CHIP));
    await expect(outcome(page)).toContainText('This card is not known');
    await expect(page.locator('li[data-person] button')).toHaveCount(0);
    await expect(button(page, 'Assign the card')).toHaveCount(0);
  });

  await test.step('the battery goes, and it comes back as a kiosk in the same class', async () => {
    await tablet.kill();
    await tablet.start();
    await tablet.context.addInitScript(fakeWebNfc);
    ({ page } = tablet);
    await page.goto('/settings');

    await expect(outcome(page)).toContainText('20 of 40 are here');
    await expect(page.getByRole('link')).toHaveCount(0);
  });

  await test.step('twenty taps by NFC, known by chip or by the number written on the card', async () => {
    const permit = button(page, 'Use NFC');
    if (await permit.isVisible()) await permit.click();

    for (const [place, { name, chip, number }] of PUPILS.slice(20).entries()) {
      await touchCard(
        page,
        place % 2 ? { id: chip } : { id: `0B0000${chip.slice(-2)}`, text: `${number},PUPIL,NUMBER,` },
      );
      await expect(outcome(page)).toContainText(`${name} Present`);
    }
    await touchCard(page);
    await expect(outcome(page)).toContainText('could not be read');

    const boxes = await page
      .locator('li[data-person]')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    expect([boxes.length, new Set(boxes.map(({ x }) => x)).size]).toEqual([40, 2]);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(1024);
    await expect(tile(page, PUPILS[39].name)).toContainText(/By card \d\d:\d\d.*Present/);
  });

  await test.step('only the teacher changes a mark, and is signed out when idle', async () => {
    await touchCard(page, { id: TEACHERS_CHIP });
    await typePin(page, '2468');
    await tile(page, PUPILS[1].name).click();
    await button(dialogOf(page), 'Late').click();
    await expect(tile(page, PUPILS[1].name)).toContainText(/By hand.*Late/);

    await touchCard(page, { id: SPARE_CHIP });
    await expectUsable(page);
    await button(page, 'Assign the card').click();
    await page.getByLabel('Whose is it?').selectOption({ index: 3 });
    await button(page, 'Assign').click();
    await expect(outcome(page)).toContainText(`${PUPILS[2].name} Already in`);

    await page.evaluate(() => {
      const { now } = Date;
      Date.now = () => now() + 61_000;
    });
    await expect(page.getByText('Marta Ruiz is signed in')).toBeHidden();
    await expect(page.locator('li[data-person] button')).toHaveCount(0);
  });

  await test.step('a day later it rotates its key, and sends what is queued', async () => {
    await expect(page.getByText('87 saved on device')).toBeVisible();
    await world.shiftClock(25 * 3_600_000);
    await tablet.goOnline();
    await expect(page.getByText('All on the server')).toBeVisible();
    await expect(page.getByText('Teacher, tap your card')).toBeVisible();
  });

  const { statuses, records } = checkRecords(world);
  expect(statuses).toEqual(PUPILS.map((_, place) => (place === 1 ? 'late' : 'present')));

  const rotated = records.findLast(({ statement }) => statement?.kind === 'key' && statement.previousKeyId);
  expect(records.filter(({ statement }) => statement?.method === 'card').map(({ keyId }) => keyId)).toEqual(
    Array(40).fill(rotated.statement.id),
  );

  await admin.goto('/settings/tablets');
  await button(admin, 'Use the server’s time').click();
  await expect(admin.getByRole('listitem').filter({ hasText: 'By the door' })).toContainText(
    /version \d.*clock 1 day behind.*unsent: 0/,
  );
  await expectUsable(admin);
  await admin.goto('/settings/audit');
  await admin.getByLabel('Only refusals').check();
  for (const reason of ['blocked card', 'unknown card', 'wrong PIN'])
    await expect(admin.getByText(reason).first()).toBeVisible();
});

test('a tablet updates between classes, and after a revocation is enrolled again with its marks', async ({ world }) => {
  const tablet = await world.demoDevice(/Administrator/, { ...TABLET, colorScheme: 'dark' });
  const { page, network } = tablet;
  await enrol(page);

  await test.step("the mathematician covers the biologist's hour", async () => {
    await tapDemoCard(page, /David Lindqvist/);
    await typePin(page, '2468');
    await page.getByLabel(/^Advanced search/).check();
    await page.getByLabel('Subject').selectOption('Biology');
    await page.getByLabel('Group').selectOption({ label: '11A' });
    await expectUsable(page);
    await button(page, /^Open: Biology 11A/)
      .first()
      .click();
    await expect(outcome(page)).toContainText('0 of 24 are here');
    await expect(page.getByText('All on the server')).toBeVisible();
    await tablet.installed();
    await expect
      .poll(() => tile(page, 'Amara').evaluate((one) => one.querySelector('img')?.naturalWidth ?? 0), {
        timeout: 30_000,
      })
      .toBeGreaterThan(0);
    await button(page, 'Help').click();
    await expect(dialogOf(page)).toContainText('Without a tap you are absent');
    await button(page, 'Close').click();
    await expectUsable(page);
  });

  await test.step('a new version waits until the class has ended', async () => {
    const worker = await readFile('dist/app/service-worker.js', 'utf8');
    const isWaiting = () => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null);
    network.rewrite = (request, response) => {
      if (request.url === '/service-worker.js')
        return response.writeHead(200, { 'content-type': 'text/javascript' }).end(`${worker}\n// Newer`);
      return request.url.endsWith('/kiosk/entries') && request.socket.destroy();
    };
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(isWaiting).toBe(true);

    await tapDemoCard(page, /Amara/);
    await page.waitForTimeout(11_000);
    expect(await isWaiting()).toBe(true);

    await tapDemoCard(page, /David Lindqvist/);
    await typePin(page, '2468');
    await Promise.all([page.waitForEvent('load', { timeout: 30_000 }), button(page, 'End class').click()]);
    await expect(page.getByText('Teacher, tap your card')).toBeVisible();
    await expect.poll(isWaiting).toBe(false);
  });

  const admin = (await world.demoDevice(/Administrator/)).page;
  await admin.goto('/settings/tablets');
  await chooseAction(admin, 'By the door', 'Revoke');
  await button(dialogOf(admin), 'Revoke').click();
  await expect(admin.getByText('Revoked')).toBeVisible();
  await expectUsable(admin);

  network.rewrite = undefined;
  await page.reload();
  await expect(page.getByText('This tablet is no longer enrolled')).toBeVisible();
  await expect(page.getByText('3 marks have not reached the server')).toBeVisible();
  await expectUsable(page);

  await openSettings(page);
  await button(page, 'Leave kiosk mode').click();
  await button(dialogOf(page), 'Leave kiosk mode').click();
  await button(page, /Administrator/).click();
  await expect(link(page, 'All on the server')).toBeVisible();
  await enrol(page, { warning: 'This device still holds 3 unsent marks' });
  await expect(page.getByText('All on the server')).toBeVisible();

  await admin.goto('/board');
  await expect(
    admin.getByRole('listitem').filter({ hasText: /Biology 11A.*taken by David Lindqvist.*23 absent.*Taken/ }),
  ).toBeVisible();
});

test('a teacher issues, writes, prints and blocks cards, and takes them on their own phone', async ({ world }) => {
  const camera = fakeCamera(world.folder);
  const phone = await world.demoDevice(/Teacher/, { args: camera.args, permissions: ['camera'] });
  const { page } = phone;
  await phone.context.addInitScript(fakeWebNfc);

  await page.goto('/cards');
  await page.getByLabel('Class').selectOption({ label: 'Chemistry 12' });
  await expectUsable(page);
  await button(page, 'Issue 3 cards by tapping').click();
  await page.getByLabel('Write the document number').check();
  await touchCard(page, { id: SPARE_CHIP });
  await expect(page.getByText(/has the card/)).toBeVisible();
  expect((await page.evaluate(() => globalThis.nfcWritten)).text).toMatch(/^00\d{5},[^,]+,[^,]+,/);
  await typeCard(page, spelt(LOST_CHIP));
  await expect(page.getByRole('alert')).toContainText('Calibrate this reader first');
  await expectUsable(page);
  await button(page, 'Done').click();

  await page.getByLabel('Class').selectOption({ label: 'Biology 11A' });
  const { bytes } = await download(page, button(page, 'Print 24 cards'));
  expect(bytes.toString('latin1').match(/\/Subtype \/Image/g)).toHaveLength(24);

  const codeOf = async (name) => {
    await link(page, new RegExp(name)).click();
    return (await page.getByText(/^Printed code K/).innerText()).split(' ').at(-1);
  };
  const amara = await codeOf('Amara');
  await page.goBack();
  const felix = await codeOf('Félix');
  await chooseAction(page, 'Printed code', 'Block as stolen');
  await expect(page.getByText('Stolen', { exact: true })).toBeVisible();

  await openSecurity(page);
  await button(page, 'Change the tablet PIN').click();
  for (const label of ['New PIN', 'Repeat the PIN']) await dialogOf(page).getByLabel(label).fill('8642');
  await dialogOf(page).getByLabel('Your password').fill(PASSWORD);
  await button(dialogOf(page), 'Save').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await link(page, 'Today').click();
  await phone.goOffline();
  await link(page, 'Read cards').click();
  await button(page, 'Start with cards').click();
  await expect(outcome(page)).toContainText('Tap your card');
  await typeCard(page, felix);
  await expect(outcome(page)).toContainText('This card is blocked');
  await button(page, 'Read printed cards with the camera').click();
  camera.show(amara);
  await expect(outcome(page)).toContainText(/Amara.*Present/);
  expect(
    await outcome(page)
      .locator('img')
      .evaluate((photo) => photo.decode().then(() => photo.naturalWidth)),
  ).toBeGreaterThan(0);
  await expectUsable(page);

  await phone.goOnline();
  await expect(link(page, 'All on the server')).toBeVisible();
});
