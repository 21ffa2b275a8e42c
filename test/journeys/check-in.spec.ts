import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { fakeCamera } from '#test/camera';
import { CLI } from '#test/command';
import { button, DESKTOP, expect, expectUsable, link, openSecurity, rollRow, test } from '#test/journey';
import { lockScreen, setPin, typePin } from '#test/pin';

const IN_THE_ROOM = { latitude: 40.4, longitude: -3.7, accuracy: 12 };

test.beforeAll(async () => {
  const wasmBinary = await readFile(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
  prepareZXingModule({ overrides: { wasmBinary } });
});
test.beforeEach(({ world }) => world.demo());

// Whatever was done, the ledger holds, with its signatures and seals, and the statuses follow from it.
test.afterEach(({ world }) => {
  const printed = execFileSync(process.execPath, [CLI, 'verify', '--json', '--data', path.join(world.data, 'demo')]);

  expect(JSON.parse(printed)).toMatchObject({ valid: true, unmatchedSeals: 0 });
});

/** What a camera would read off that part of the screen. */
async function readCode(page, name) {
  const [{ text }] = await readBarcodes(new Uint8Array(await page.getByRole('img', { name }).screenshot()));

  return text;
}

async function phoneWithCamera(world, role, options) {
  const camera = fakeCamera(world.folder);
  const device = await world.demoDevice(role, {
    args: camera.args,
    permissions: ['camera', 'geolocation'],
    geolocation: IN_THE_ROOM,
    ...options,
  });

  return Object.assign(device, { camera });
}

/** The text of the panel that answers a scan. */
const outcome = (page) => page.locator('[aria-live=assertive]');

test('the projected code: scanned in the app, on a projector whose clock is wrong', async ({ world }) => {
  const teacher = await world.demoDevice(/Teacher/, {
    ...DESKTOP,
    permissions: ['geolocation'],
    geolocation: IN_THE_ROOM,
  });
  const student = await phoneWithCamera(world, /Student/, { geolocation: { ...IN_THE_ROOM, latitude: 40.41 } });
  const { page } = teacher;

  await page.addInitScript(() => {
    const realNow = Date.now;
    Date.now = () => realNow() - 7 * 60_000;
  });
  await page.reload();
  await link(page, 'Let them check in').click();
  await page.getByLabel('within 50 m of me').check();
  await expectUsable(page);
  await button(page, 'Start check-in').click();
  await link(page, 'Show the code').click();
  await page.reload();
  await expect(page.getByText('0 of 24 checked in')).toBeVisible();
  await expectUsable(page);

  await link(student.page, 'Check in now').click();
  await student.page.getByLabel('Or type the code').fill('1234');
  await button(student.page, 'Check in').click();
  await expect(outcome(student.page)).toContainText('That is not the code on the screen now');
  await expectUsable(student.page);

  student.camera.show(await readCode(page, 'The check-in code'));
  await expect(outcome(student.page)).toContainText('about 1112 m away');
  student.camera.show();
  await student.context.setGeolocation(IN_THE_ROOM);

  student.camera.show(await readCode(page, 'The check-in code'));
  await expect(outcome(student.page)).toHaveText(/You are checked in Biology 11A · Present$/);
  await expect(page.getByText(/1 of 24 checked in\s*Amara Adeyemi/)).toBeVisible();

  await link(page, 'Back').click();
  await button(page, 'Draw names').click();
  await button(page, 'Not here: Amara Adeyemi').click();
  await expect(student.page.getByText('Does not count')).toBeVisible();
});

test("the phone's own camera app: the scan is kept through signing in, and counts as unsigned", async ({ world }) => {
  const { page } = await world.demoDevice(/Teacher/, DESKTOP);
  const enrolled = await world.demoDevice(/Student/);
  await openSecurity(enrolled.page);
  await expect(enrolled.page.getByText('This one')).toBeVisible();
  const safari = (await world.device()).page;

  await link(page, 'Let them check in').click();
  await button(page, 'Start check-in').click();
  await link(page, 'Show the code').click();
  const { pathname, hash } = new URL(await readCode(page, 'The check-in code'));
  await safari.goto(pathname + hash);
  await expect(button(safari, /Student/)).toBeVisible();

  await world.shiftClock(3 * 60_000);
  await button(safari, /Student/).click();
  await expect(outcome(safari)).toContainText('Present · Not from the enrolled phone');

  await link(page, 'Back').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Not from the enrolled phone' })).toContainText('Amara');

  await button(safari, 'Use this phone instead').click();
  await expect(safari.getByText('You now check in with this phone.')).toBeVisible();
  await page.reload();
  await expect(link(page, /Amara Adeyemi Changed phones/)).toBeVisible();
  await link(enrolled.page, 'Check in').click();
  await expect(button(enrolled.page, 'Use this phone instead')).toBeVisible();
});

test("the phone's own camera app: the scan is kept while its owner types their PIN", async ({ world }) => {
  const { page } = await world.demoDevice(/Teacher/, DESKTOP);
  const student = (await world.demoDevice(/Student/)).page;
  await setPin(student, '1234');

  await link(page, 'Let them check in').click();
  await button(page, 'Start check-in').click();
  await link(page, 'Show the code').click();
  const { pathname, hash } = new URL(await readCode(page, 'The check-in code'));
  await student.goto(pathname + hash);
  await expect(lockScreen(student)).toBeVisible();

  await world.shiftClock(3 * 60_000);
  await typePin(student, '1234');
  await expect(outcome(student)).toContainText('You are checked in');
});

test('a pass with both phones offline, after a forged and a stale one are refused', async ({ world }) => {
  const student = await phoneWithCamera(world, /Student/);
  await link(student.page, 'Check in').click();
  await button(student.page, 'My pass').click();
  const stalePass = await readCode(student.page, 'Your pass');

  await world.shiftClock(6 * 60_000);
  await student.page.reload();
  await expect(link(student.page, 'All on the server')).toBeVisible();
  const teacher = await phoneWithCamera(world, /Teacher/);
  const { page } = teacher;

  for (const phone of [teacher, student]) {
    await phone.goOffline();
    await phone.page.reload();
  }
  await link(page, 'Let them check in').click();
  await button(page, 'Start check-in').click();
  await button(page, 'Scan passes').click();

  teacher.camera.show(stalePass);
  await expect(outcome(page)).toContainText(/Refused The time on this pass is \d+ s off/);
  teacher.camera.show(stalePass.replace(/\|(\d{10})\|/, (_, seconds) => `|${Number(seconds) + 360}|`));
  await expect(outcome(page)).toContainText('The signature of this pass is wrong');
  teacher.camera.show();

  await button(student.page, 'My pass').click();
  await expect.poll(() => readCode(student.page, 'Your pass')).toContain('40.40000');
  await expectUsable(student.page);
  teacher.camera.show(await readCode(student.page, 'Your pass'));
  await expect(page.getByRole('heading', { name: '1 of 24 checked in' })).toBeVisible();
  await expect(outcome(page)).toContainText('Amara Adeyemi');
  await expect(outcome(page).locator('img')).toHaveJSProperty('naturalWidth', 96);
  await expectUsable(page);

  await page.getByLabel('Or type an ID or a name').fill('celik');
  teacher.camera.show();
  await button(page, 'Mark').click();

  await teacher.goOnline();
  await student.goOnline();
  await expect(student.page.getByRole('listitem').filter({ hasText: 'Biology 11A' })).toContainText('Sent');

  await link(page, 'Go to the roll').click();
  await expect(rollRow(page, 'Félix Çelik')).toContainText('Present');
  await button(page, /history of Amara/).click();
  await expect(page.getByRole('dialog').getByRole('listitem').first()).toHaveText(
    /Pass scanned · counts.*signed by the device/,
  );
});

test('a photo counts once it is approved, and its receipt verifies', async ({ world }) => {
  const { page } = await world.demoDevice(/Teacher/);
  const student = await phoneWithCamera(world, /Student/);

  await link(page, 'Let them check in').click();
  for (const way of ['Projected code', 'Pass']) await page.getByLabel(way, { exact: true }).uncheck();
  await page.getByLabel('Photo', { exact: true }).check();
  await button(page, 'Start check-in').click();

  await link(student.page, 'Check in now').click();
  await button(student.page, 'Take the picture').click();
  await expectUsable(student.page);
  await button(student.page, 'Send').click();
  await expect(student.page.getByText('Waiting for approval')).toBeVisible();

  await expect(page.getByRole('img', { name: 'The picture that Amara Adeyemi sent' })).toHaveJSProperty(
    'naturalWidth',
    640,
  );
  await expect(page.getByRole('listitem').filter({ hasText: 'Absent' })).toContainText('Amara');
  await expectUsable(page);
  await button(page, 'Approve: Amara Adeyemi').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Present' })).toContainText('Amara');
  await expect(student.page.getByText('Sent', { exact: true })).toBeVisible();

  let receipt = Buffer.alloc(0);
  await link(student.page, /receipts/i).click();
  await expect(async () => {
    const [download] = await Promise.all([
      student.page.waitForEvent('download'),
      button(student.page, /^Save the receipt/)
        .first()
        .click(),
    ]);
    receipt = await readFile(await download.path());
    expect(JSON.parse(receipt).record.statement).toMatchObject({ kind: 'review', decision: 'accept' });
  }).toPass({ timeout: 20_000 });

  const stranger = (await world.device()).page;
  await stranger.goto('/verify');
  await stranger.locator('input[type=file]').setInputFiles({ name: 'receipt.json', mimeType: '', buffer: receipt });
  await expect(stranger.getByText("That is this server's key, and its ledger still holds")).toBeVisible();
});

test('four rounds open by the clock alone, and their file is made with no server', async ({ world }) => {
  const teacher = await world.demoDevice(/Teacher/, DESKTOP);
  const student = (await world.demoDevice(/Student/)).page;
  const { page } = teacher;

  await link(page, 'Let them check in').click();
  await button(page, 'Start 4 rounds').click();
  await link(page, 'Show the code').click();
  const startedAt = Date.now();
  await link(student, 'Check in now').click();

  async function typeCode() {
    await button(student, 'Code').click();
    await student.getByLabel('Or type the code').fill(await page.getByText(/^\d{3} \d{3}$/).innerText());
    await button(student, 'Check in').click();
  }

  for (const round of [1, 2, 3, 4]) {
    if (round > 1) {
      await world.shiftClock(startedAt + (round - 1) * 50 * 60_000 - 10_000 - Date.now());
      await page.reload();
      await expect(page.getByText(`Round ${round} of 4 opens in`)).toBeVisible();
      await expect(page.getByRole('img', { name: 'The check-in code' })).toBeHidden();
    }
    await expect(page.getByText(`Round ${round} of 4 is open`)).toBeVisible();
    if (round === 2) continue;

    await typeCode();
    await expect(outcome(student)).toContainText(`Round ${round}`);
  }
  await typeCode();
  await expect(outcome(student)).toContainText('Already checked in');

  await world.shiftClock(startedAt + 160 * 60_000 - Date.now());
  await link(page, 'Back').click();
  await page.reload();
  await expect(page.getByRole('row', { name: 'Amara Adeyemi Present Absent Present Present Present' })).toBeVisible();
  await expectUsable(page);

  await teacher.goOffline();
  await button(page, 'CSV').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, /A line for each round/).click()]);
  const lines = (await readFile(await download.path(), 'utf8')).trim().split('\r\n');

  expect(lines).toHaveLength(1 + 24 * 4);
  expect(lines.slice(0, 3)).toEqual([
    'RA,Nome,Data,Rodada,Status,Timestamp',
    expect.stringMatching(/^0024100,Amara Adeyemi,[\d-]{10},1,Presente,20.*Z$/),
    expect.stringMatching(/,2,Ausente,$/),
  ]);
});

test('a phone rotates its old key, and enrols again by itself when its storage is lost', async ({ world }) => {
  const { page } = await world.demoDevice(/Student/);
  const taken = (route) => page.waitForResponse((answer) => answer.url().endsWith(route) && answer.ok());
  await openSecurity(page);
  await expect(page.getByText('This one')).toBeVisible();

  await page.addInitScript(() => {
    const realNow = Date.now;
    Date.now = () => realNow() + 91 * 24 * 3_600_000;
  });
  await Promise.all([taken('/devices/keys'), page.reload()]);
  await button(page, 'Use the server’s time').click();
  await expect(button(page, 'Revoke')).toHaveCount(1);

  await page.evaluate(
    () => new Promise((resolve) => Object.assign(indexedDB.deleteDatabase('adsum-keys'), { onsuccess: resolve })),
  );
  await Promise.all([taken('/devices'), page.reload()]);
  await link(page, 'Check in').click();
  await button(page, 'My pass').click();
  await expect(page.getByRole('img', { name: 'Your pass' })).toBeVisible();

  await openSecurity(page);
  await expect(page.getByText(/revoked/)).toHaveCount(1);
  await button(page, 'Revoke').click();
  await button(page.getByRole('dialog'), 'Revoke').click();
  await expect(page.getByText('Your login has ended.')).toBeVisible();
});
