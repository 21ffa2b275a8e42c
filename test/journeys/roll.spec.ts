import { readFile } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { addDays, addMinutes, wallClockAt } from '#core/time';
import { button, DESKTOP, expect, expectUsable, link, rollRow, test, ZONE } from '#test/journey';

const PASSWORD = 'three plain words';

// As a Spanish Excel saves it: a title, semicolons, a legacy code page and a total.
const CLASS_LIST = iconv.encode(
  [
    'Biología 1º B;;',
    'DNI;Apellidos;Nombre',
    '00123;Álvarez Muñoz;José',
    '00124;Benítez;Lucía',
    '00125;Castaño;Andrés',
    "00126;O'Connor;=Seán",
    'Total;4;',
  ].join('\r\n'),
  'windows-1252',
);

test('a class list goes in, a phone takes the roll with no network, and a report comes out', async ({ world }) => {
  await world.serve();
  const phone = await world.device();
  const { page } = phone;

  await test.step('first run', async () => {
    await page.goto(world.setUpPath());
    await page.getByLabel('A school').check();
    await page.getByLabel('Name of the school').fill('Instituto del Mar');
    await page.getByLabel('Given name').fill('Rosa');
    await page.getByLabel('Family name').fill('Vidal');
    await page.getByLabel('User name').fill('rosa');
    await page.getByLabel('Password').fill(PASSWORD);
    await expectUsable(page);
    await button(page, 'Start using Adsum').click();

    await link(page, 'Classes').click();
    await button(page, 'New class').click();
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Biology 1B');
    await expectUsable(page);
    await button(page, 'Create the class').click();
  });

  await test.step('import the list', async () => {
    await button(page, 'Import a list').click();
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'lista.xls', mimeType: 'application/vnd.ms-excel', buffer: CLASS_LIST });

    await expect(page.getByText('4 people on the list')).toBeVisible();
    await expect(page.getByLabel('Meaning of DNI')).toHaveValue('externalId');
    await expect(page.getByLabel('Encoding')).toHaveValue('windows-1252');
    await expect(page.getByText('is a total or a summary')).toBeVisible();
    await expectUsable(page);

    await button(page, 'Import').click();
    await expect(link(page, /José Álvarez Muñoz 00123/)).toBeVisible();
  });

  await test.step('plan a weekly series', async () => {
    const { day, time } = wallClockAt(addMinutes(new Date().toISOString(), -5), ZONE);

    await link(page, 'Sessions').click();
    await button(page, 'Add sessions').click();
    await page.getByLabel('Start').fill(time);
    await page.getByLabel('Room').fill('Lab 2');
    await page.getByLabel('Repeat weekly').check();
    await page.getByLabel('Until').fill(addDays(day, 21));
    await expect(page.getByText('That makes 4 sessions.')).toBeVisible();
    await expectUsable(page);

    await button(page, 'Add').click();
    await expect(page.getByText('4 sessions were added.')).toBeVisible();
    await link(page, 'Today').click();
    await expect(button(page, 'Take roll')).toBeVisible();
  });

  const office = (await world.device(DESKTOP)).page;

  await test.step('a second browser watches the report', async () => {
    await office.goto('/');
    await office.getByLabel('User name').fill('Rosa');
    await office.getByLabel('Password').fill(PASSWORD);
    await expectUsable(office);
    await button(office, 'Sign in').click();

    await link(office, 'Classes').click();
    await link(office, /^Biology 1B.*4 people/).click();
    await link(office, 'Report').click();
    await expect(office.getByText('Nothing to report yet')).toBeVisible();
  });

  await test.step('open the app offline and take the roll in four taps', async () => {
    await phone.goOffline();
    await page.reload();
    await expect(link(page, 'Offline')).toBeVisible();
    await expectUsable(page);

    await button(page, 'Take roll').tap();
    await rollRow(page, 'Lucía').tap();
    await rollRow(page, 'Seán').tap();
    await expect(button(page, 'Absent 2')).toBeVisible();
    await expectUsable(page);
    await button(page, 'Close roll').tap();

    await expect(page.getByText('This roll is closed.')).toBeVisible();
  });

  await test.step('it survives a reload, and has not reached the server', async () => {
    await page.reload();

    await expect(rollRow(page, 'Lucía')).toHaveAccessibleName(/Saved on this device.*Absent/);
    await expect(link(page, '8 saved on device')).toBeVisible();
    await office.reload();
    await expect(office.getByText('Nothing to report yet')).toBeVisible();
  });

  await test.step('reconnecting sends it, and the second browser sees it live', async () => {
    await phone.goOnline();

    await expect(link(page, 'All on the server')).toBeVisible();
    await expect(rollRow(page, 'Lucía')).toHaveAccessibleName(/On the server.*Absent/);
    await expect(office.getByRole('row', { name: /Lucía Benítez 0% Absent/ })).toBeVisible();
    await expect(office.getByRole('row', { name: /José Álvarez Muñoz 100% Present/ })).toBeVisible();
    await expectUsable(office);
  });

  await test.step('export', async () => {
    await button(office, 'Export').click();
    const [download] = await Promise.all([office.waitForEvent('download'), button(office, 'CSV').click()]);
    const rows = (await readFile(await download.path(), 'utf8')).trim().split('\r\n');

    expect(download.suggestedFilename()).toMatch(/^Biology 1B .*\.csv$/);
    expect(rows.slice(1).map((row) => row.replaceAll('"', '').split(',').slice(0, 3))).toEqual([
      ['00123', 'José Álvarez Muñoz', 'Present'],
      ['00124', 'Lucía Benítez', 'Absent'],
      ['00125', 'Andrés Castaño', 'Present'],
      ['00126', "'=Seán O'Connor", 'Absent'],
    ]);
  });
});
