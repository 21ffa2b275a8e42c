import { geoJson, gtfsZip, ics } from '#test/campus';
import { button, chooseAction, DESKTOP, download, expect, expectUsable, link, test, ZONE } from '#test/journey';

test.beforeEach(({ world }) => world.demo());

const MICROPHONE = { args: ['--use-fake-device-for-media-stream'], permissions: ['microphone'] };
const dialog = (page) => page.getByRole('dialog');
const rowOf = (page, text) => page.getByRole('listitem').filter({ hasText: text });
const give = (page, content) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'file', mimeType: 'text/plain', buffer: Buffer.from(content) });

async function confirm(page, name = 'Save') {
  await button(dialog(page), name).click();
  await expect(dialog(page)).toBeHidden();
}

async function quickAdd(page, kind) {
  await button(page, 'Quick add').click();
  await button(dialog(page), kind).click();
}

test('an administrator loads the guide, and a student uses it and the planner with no network', async ({ world }) => {
  test.slow();
  const { page: admin } = await world.demoDevice(/Administrator/, { ...DESKTOP, serviceWorkers: 'block' });

  await test.step('places, buses and a number go in', async () => {
    await admin.goto('/map');
    await button(admin, 'Edit').click();
    await button(dialog(admin), 'Import GeoJSON').click();
    await give(
      admin,
      geoJson([{ name: '<i>Observatory</i>', code: 'OBS-1', opening_hours: 'After dark' }, 'Point', [-3.729, 40.452]]),
    );
    await expect(dialog(admin)).toContainText('It has 1 place.');
    await confirm(admin, 'Import');

    await button(admin, 'Edit').click();
    await button(dialog(admin), 'Add a place').click();
    await dialog(admin).getByRole('textbox', { name: 'Name', exact: true }).fill('Garden');
    await button(dialog(admin), 'Area').click();
    for (const [x, y] of [
      [100, 100],
      [200, 100],
      [160, 200],
    ])
      await dialog(admin).getByRole('region').click({ position: { x, y } });
    await expectUsable(admin);
    await confirm(admin);
    await expect(button(admin, /^Garden/)).toBeVisible();

    await admin.goto('/buses');
    await button(admin, 'Import GTFS').click();
    await give(admin, gtfsZip({ calendar_dates: '' }));
    await expect(dialog(admin)).toContainText('Lines: 1. Stops: 3');
    await confirm(admin, 'Import');

    await admin.goto('/directory');
    await button(admin, 'Add an entry').click();
    await dialog(admin).getByLabel('Name').fill('Fire warden');
    await dialog(admin).getByLabel('Kind').selectOption('Emergencies');
    await dialog(admin).getByLabel('Telephone').fill('+1 202 555 0199');
    await confirm(admin);
  });

  const phone = await world.demoDevice(/Student/, MICROPHONE);
  const { page } = phone;

  await test.step('a calendar changes on a student’s open screen', async () => {
    await expect(page.getByText('The reading room stays open late')).toBeVisible();
    await link(page, 'Calendar').click();
    await expect(page.getByText('Science fair')).toBeVisible();
    await admin.goto('/calendar');
    await chooseAction(admin, 'College life', 'Import a file');
    await give(admin, ics(`SUMMARY:Star party\nDTSTART;VALUE=DATE:${new Date().getFullYear() + 1}0615`));
    await confirm(admin, 'Import');
    await expect(page.getByText('Star party')).toBeVisible();
  });

  await phone.goOffline();
  await page.goto('/');

  await test.step('a room, a bus and a number are found on screens that were never opened', async () => {
    await link(page, 'Find the room').click();
    await expect(page.getByRole('heading', { name: 'Biology lab' })).toBeVisible();
    await expect(page.getByRole('status').filter({ hasText: /minute ago|minutes ago/ })).toBeVisible();
    await page.getByRole('searchbox').fill('obs');
    await button(page, /Observatory/).click();
    await expect(page.getByText('After dark')).toBeVisible();
    await expect(page.getByRole('tooltip', { name: '<i>Observatory</i>' })).toBeVisible();
    await expectUsable(page);

    await page.goto('/buses');
    await page.getByLabel('Stop', { exact: true }).selectOption('Main gate');
    await expect(rowOf(page, 'To Station').first()).toContainText(/\d\d:\d\d.*Shuttle/);
    await expectUsable(page);

    await link(page, 'Emergency numbers').click();
    await expect(link(page, '+1 202 555 0199')).toHaveAttribute('href', 'tel:+12025550199');
    await link(page, 'Back').click();
  });

  await test.step('a voice note and a task are recorded, and the task’s reminder fires', async () => {
    await quickAdd(page, 'Note');
    await dialog(page).getByLabel('Title').fill('Lab recap');
    await button(dialog(page), 'Record').click();
    await expect(button(dialog(page), 'Stop recording')).toBeVisible();
    await page.waitForTimeout(1000);
    await button(dialog(page), 'Stop recording').click();
    await expect(dialog(page).locator('audio')).toBeVisible();
    await expectUsable(page);
    await confirm(page);

    const [day, time] = new Date(Date.now() + 9 * 60_000).toLocaleString('sv', { timeZone: ZONE }).split(' ');
    await quickAdd(page, 'Task');
    await dialog(page).getByLabel('Title').fill('Return the goggles');
    await dialog(page).getByLabel('Course').selectOption('Biology 11A');
    await dialog(page).getByLabel('Deadline').fill(day);
    await dialog(page).getByLabel('Time').fill(time.slice(0, 5));
    await confirm(page);

    await expect(rowOf(page, 'Return the goggles')).toContainText('Not sent yet');
    await expect(page.getByRole('status').filter({ hasText: /Return the goggles · Due/ })).toBeVisible({
      timeout: 45_000,
    });
  });

  const laptop = (await world.demoDevice(/Student/, { ...DESKTOP, serviceWorkers: 'block' })).page;
  await link(laptop, 'Planner').click();
  await expect(laptop.getByText('Buy strings')).toBeVisible();
  await phone.goOnline();

  await expect(laptop.getByText('Return the goggles', { exact: true })).toBeVisible();
  await button(laptop, 'Notes').click();
  await button(laptop, /Lab recap.*Voice note/).click();
  await expect
    .poll(() =>
      dialog(laptop)
        .locator('audio')
        .evaluate((audio) => audio.readyState),
    )
    .toBeGreaterThan(0);
  await button(dialog(laptop), 'Cancel').click();

  await test.step('what was deleted comes back from an export', async () => {
    await button(laptop, 'Actions for Planner').click();
    const { bytes } = await download(laptop, button(dialog(laptop), 'Export to a file'));
    await button(laptop, /Lab recap/).click();
    await confirm(laptop, 'Delete');
    await expect(button(laptop, /Lab recap/)).toBeHidden();
    await chooseAction(laptop, 'Planner', 'Restore from a file');
    await give(laptop, bytes);
    await expect(dialog(laptop)).toContainText('2 items were restored.');
  });
});

test('emergency numbers show signed out and offline, and a chosen colour stays readable', async ({ world }) => {
  const phone = await world.demoDevice(/Student/);
  const { page } = phone;

  await page.goto('/account/preferences');
  await page.getByLabel('Background').selectOption('Tinted');
  for (const scheme of ['Light', 'Dark']) {
    await button(page, scheme).click();
    for (const colour of ['Teal', 'Green', 'Purple', 'Slate', 'Rose']) {
      await page.getByLabel('Colour', { exact: true }).selectOption(colour);
      await expectUsable(page);
    }
  }

  await page.goto('/account');
  await expect(page.locator('html')).toHaveAttribute('data-look', 'rose tinted');
  await button(page, 'Sign out').click();
  await expect(button(page, /Student/)).toBeVisible();
  await phone.goOffline();
  await page.reload();
  await link(page, 'Emergency numbers').click();
  await expect(link(page, '+1 202 555 0100')).toBeVisible();
});
