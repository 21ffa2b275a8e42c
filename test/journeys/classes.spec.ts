import { fileURLToPath } from 'node:url';
import { addDays, dayAt } from '#core/time';
import {
  button,
  chooseAction,
  DESKTOP,
  expect,
  expectUsable,
  link,
  openSecurity,
  rollRow,
  test,
  ZONE,
} from '#test/journey';
import { storedRows } from '#test/profile';

const PICTURE = fileURLToPath(new URL('../../src/main/app/public/icon-512.png', import.meta.url));
const today = dayAt(new Date().toISOString(), ZONE);

test.beforeEach(({ world }) => world.demo());

const dialog = (page) => page.getByRole('dialog');
const nameBox = (page) => dialog(page).getByRole('textbox', { name: 'Name', exact: true });

async function openClass(page, name, tab) {
  await link(page, 'Classes').click();
  await link(page, new RegExp(`^${name}.*(people|person)`)).click();
  await link(page.getByRole('navigation', { name: 'Class' }), tab).click();
}

test('a teacher sets up a class, with a colleague, groups and a calendar, and archives it', async ({ world }) => {
  const { page } = await world.demoDevice(/Teacher/, DESKTOP);

  await link(page, 'Classes').click();
  await link(page, 'Courses').click();
  await button(page, 'Add a course').click();
  await nameBox(page).fill('Geology');
  await button(page, 'Save').click();
  await expect(button(page, 'Actions for Geology')).toBeVisible();

  await link(page, 'Classes').click();
  await button(page, 'New class').click();
  await nameBox(page).fill('Field trip');
  await page.getByLabel('Code').fill('bio-11a');
  await page.getByLabel('Course').selectOption({ label: 'Geology' });
  await page.getByPlaceholder('Search by name or ID').fill('priya');
  await page.getByRole('option', { name: /Priya Nair/ }).click();
  await nameBox(page).click();
  await button(page, 'Create the class').click();
  await expect(page.getByRole('alert')).toContainText('Another class already has the code');
  await page.getByLabel('Code').fill('GEO');
  await button(page, 'Create the class').click();
  await expect(page.getByText('GEO · Priya Nair · Marta Ruiz')).toBeVisible();

  await test.step('pasted rows, with a conflict', async () => {
    await button(page, 'Import a list').click();
    await page
      .getByLabel('Or paste rows')
      .fill('ID\tName\tGroup\n0024100\tJohn Smith\tBus 1\n901\tNora Lind\tBus 1\n902\tOmar Said\tBus 2');
    await button(page, 'Use the pasted rows').click();
    await expect(page.getByText('The id 0024100 belongs to Amara Adeyemi')).toBeVisible();
    await button(page, 'Import').click();
    await expect(page.getByRole('heading', { name: '2 people' })).toBeVisible();

    await chooseAction(page, 'Nora Lind', 'Change group');
    await dialog(page).getByLabel('Group').selectOption({ label: 'Bus 2' });
    await button(page, 'Save').click();
    await expect(link(page, /Nora Lind.*Bus 2/)).toBeVisible();

    await chooseAction(page, 'Omar Said', 'Leaves the class');
    await button(page, 'Save').click();
    await expect(page.getByRole('heading', { name: 'No longer in the class' })).toBeVisible();
  });

  await test.step('a calendar whose rule never ends', async () => {
    const start = `${addDays(today, 1).replaceAll('-', '')}T090000`;
    const lines = [
      'BEGIN:VCALENDAR',
      'BEGIN:VEVENT',
      'UID:trip',
      `DTSTART:${start}`,
      'DURATION:PT1H',
      'RRULE:FREQ=WEEKLY',
      'SUMMARY:Rocks',
      'END:VEVENT',
      'END:VCALENDAR',
    ];

    await link(page, 'Sessions').click();
    await button(page, 'Import calendar').click();
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'trip.ics', mimeType: 'text/calendar', buffer: Buffer.from(lines.join('\r\n')) });
    await expect(page.getByRole('alert')).toContainText('repeats forever');
    await page.getByLabel('Last day').fill(addDays(today, 8));
    await expect(page.getByText('2 sessions in the file')).toBeVisible();
    await expectUsable(page);
    await button(page, 'Import').click();
  });

  await test.step('change the rest, free a day, cancel', async () => {
    await chooseAction(page, '09:00', 'Edit');
    await page.getByLabel('Start').fill('10:30');
    await page.getByLabel('Also the later sessions').check();
    await button(page, 'Save').click();
    await expect(link(page, /10:30 – 11:30/)).toHaveCount(2);

    await chooseAction(page, '10:30', 'Make this day free');
    await expect(link(page, /Free day/)).toHaveCount(1);
    await button(page, 'Undo').click();
    await expect(link(page, /Free day/)).toHaveCount(0);

    await chooseAction(page, '10:30', 'Cancel this and the later ones');
    await expect(page.getByText('No sessions are coming.')).toBeVisible();
  });

  await link(page, 'Settings').click();
  await button(page, 'Archive').click();
  await expect(page.getByText('This class is archived.')).toBeVisible();
  await link(page, 'Classes').click();
  await button(page, 'Archived').click();
  await expect(link(page, /Field trip/)).toBeVisible();
});

test('a student joins with a slip, sees their own attendance and changes their password', async ({ world }) => {
  const { page } = await world.demoDevice(/Teacher/);

  await openClass(page, 'Biology 11A', 'People');
  await chooseAction(page, 'Biology 11A', 'Invite them to sign in');
  await button(page, 'Make the links').click();
  await expect(button(page, 'Print 21 slips')).toBeVisible();
  await expectUsable(page);

  await page.emulateMedia({ media: 'print' });
  await expect(dialog(page)).toBeHidden();
  const code = await page.getByRole('article').filter({ hasText: 'Emre Álvarez' }).getByRole('code').innerText();

  const student = (await world.device()).page;
  await student.goto('/');
  await link(student, 'I have an invitation').click();
  await student.getByLabel('Code').fill(code.toLowerCase().replaceAll('-', ' '));
  await button(student, 'Continue').click();
  await student.getByLabel('Password').fill('my first password');
  await expectUsable(student);
  await button(student, 'Save and sign in').click();

  await link(student, 'Studies').click();
  await link(student, /^Attendance/).click();
  await expect(student.getByText(/Attendance over \d+ sessions/).first()).toBeVisible();

  await openSecurity(student);
  await student.getByLabel('Current password').fill('my first password');
  await student.getByLabel('New password').fill('my second password');
  await button(student, 'Change password').click();
  await expect(student.getByText('Your password was changed.')).toBeVisible();
  await link(student, 'Account').click();
  await button(student, 'Sign out').click();

  // The screen that is being left has a choice of language too.
  await expect(student.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await button(student, 'Español').click();
  await student.getByLabel('Usuario').fill('emre.alvarez');
  await student.getByLabel('Contraseña').fill('my first password');
  await button(student, 'Entrar').click();
  await expect(student.getByRole('alert')).toHaveText('El usuario o la contraseña no son correctos.');
  await student.getByLabel('Contraseña').fill('my second password');
  await button(student, 'Entrar').click();
  await expect(student.getByRole('heading', { name: 'Hoy' })).toBeVisible();
});

test('a new photo is on the roll, offline too', async ({ world }) => {
  const phone = await world.demoDevice(/Teacher/);
  const { page } = phone;

  await openClass(page, 'Biology 11A', 'People');
  await link(page, /Quinn Baptiste/).click();
  const [saved] = await Promise.all([
    page.waitForResponse(/\/photo$/),
    page.locator('input[type=file]').setInputFiles(PICTURE),
  ]);
  const address = `${saved.url()}?version=${(await saved.json()).photoId}`;
  await expect
    .poll(async () => (await storedRows(page))['adsum-photos/photos']?.map(({ url }) => url))
    .toContain(address);

  await phone.goOffline();
  await page.goto('/');
  await button(page, 'Take roll').click();
  await expect(rollRow(page, 'Quinn').locator('img')).toHaveJSProperty('naturalWidth', 320);
});
