import { button, expect, expectUsable, link, test, ZONE } from '#test/journey';

const YEAR = new Date().getFullYear();
const PASSWORD = 'violet-harbour-lantern-42';

// More than one page of People.
const PUPILS = Array.from({ length: 55 }, (_, index) => `${100 + index}\tPupil Number${index}`);

const dialog = (page) => page.getByRole('dialog');
const field = (page, name) => dialog(page).getByLabel(new RegExp(`^${name}( \\*)?$`));

async function submit(page, name = 'Save') {
  await button(dialog(page), name).click();
  await expect(dialog(page)).toHaveCount(0);
}

async function addTeachers(page, names) {
  await link(page, 'People').click();
  await expect(page.getByRole('heading', { name: 'Only you so far' })).toBeVisible();
  await button(page, 'Add a person').click();
  await expect(button(page, 'Save')).toBeDisabled();
  await field(page, 'Teacher').check();
  await field(page, 'Add another after this one').check();
  await field(page, 'Given name').focus();

  for (const name of names) {
    await page.keyboard.type(`${name}\n`);
    await expect(dialog(page).getByText(`${name} was added.`, { exact: true })).toBeVisible();
  }
  await expectUsable(page);
  await submit(page, 'Close');
}

async function setUpYear(page) {
  await page.goto('/timetable');
  await button(page, 'Set up the year').click();
  await field(page, 'Name').fill('This year');
  await field(page, 'First day').fill(`${YEAR - 1}-12-01`);
  await field(page, 'Last day').fill(`${YEAR + 1}-01-31`);
  await expect(button(page, 'Save')).toBeDisabled();
  await button(page, 'Add 3 periods').click();
  await expectUsable(page);

  // The year and the plan are made before this fails, and must not be made twice.
  await page.route('**/api/v1/shifts', (route) => route.abort(), { times: 1 });
  await button(page, 'Save').click();
  await expect(dialog(page).getByRole('alert')).toBeVisible();
  await submit(page);
}

async function addClass(page, subject, teacher) {
  await button(page, 'Add a class').click();
  await field(page, 'Subject').fill(subject);
  await dialog(page).getByRole('combobox', { name: 'Teachers' }).fill(teacher);
  await page.getByRole('option', { name: teacher }).click();
  await expect(page.getByRole('listbox')).toBeHidden();
  await submit(page);
}

async function pasteList(page, rows) {
  await button(page, 'Import a list').click();
  await field(page, 'Or paste rows from a spreadsheet').fill(['ID\tName', ...rows].join('\n'));
  await button(page, 'Use the pasted rows').click();
}

async function importFromPeople(page, action) {
  await page.goto('/people');
  await button(page, 'Import').click();
  await button(dialog(page), action).click();
}

async function importStaffAndGuardians(page) {
  await importFromPeople(page, 'Import staff or students');
  await field(page, 'Role of everyone on the list').selectOption('Supervisor');
  await field(page, 'Or paste rows from a spreadsheet').fill('Staff ID\tStaff name\nS1\tSam Okoro\nS2\tIris Vega');
  await expectUsable(page);
  await button(page, 'Use the pasted rows').click();
  await expect(dialog(page).getByText('New 2')).toBeVisible();
  await expectUsable(page);
  await submit(page, 'Import');
  await page.getByLabel('Show').selectOption('Supervisor');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Sam Okoro/, /Iris Vega/]);
  await expectUsable(page);

  await importFromPeople(page, 'Import guardians');
  const rows = [
    'Student ID,Guardian,Guardian phone',
    '101,Elena Ruiz,600111222',
    '102,Elena Ruiz,600111222',
    '9,Luis,',
  ];
  await dialog(page)
    .locator('input[type=file]')
    .setInputFiles({ name: 'families.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });
  await expect(dialog(page).getByText('"9" matches nobody here')).toBeVisible();
  await expectUsable(page);
  await submit(page, 'Import');
  await page.getByLabel('Show').selectOption('Guardian');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Elena Ruiz/]);
}

test('an empty school gets its staff, its year, a home group with its list, guardians and invitations', async ({
  world,
  request,
}) => {
  await world.serve();
  const { page } = await world.device({ serviceWorkers: 'block' });
  const data = {
    secret: world.server.printed.match(/set-up#(\S+)/)[1],
    site: { name: 'Hillside', zone: ZONE },
    ...{ givenName: 'Ada', familyName: 'Okafor', username: 'ada', password: PASSWORD, language: 'en' },
  };
  expect((await request.post(`${world.server.origin}/api/v1/set-up`, { data })).status()).toBe(200);

  await page.goto('/');
  await page.getByLabel('User name').fill('ada');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');

  await addTeachers(page, ['Marta', 'Tom']);
  await setUpYear(page);

  await button(page, 'Add a home group').click();
  await expect(dialog(page).getByRole('combobox')).toHaveCount(0);
  await field(page, 'Name').fill('9A');
  await submit(page);
  await addClass(page, 'Biology', 'Marta');
  await addClass(page, 'Music', 'Tom');

  await pasteList(page, PUPILS);
  await submit(page, 'Import');
  await pasteList(page, PUPILS.slice(1));
  await dialog(page)
    .getByLabel(/^Remove the 1 person/)
    .check();
  await submit(page, 'Import');
  await expect(link(page, /Pupil Number0.*until/)).toBeVisible();
  await expectUsable(page);

  await link(page, /^Music/).click();
  await link(page.getByRole('main'), 'People').click();
  await expect(page.getByRole('heading', { name: '54 people' })).toBeVisible();

  await importStaffAndGuardians(page);
  await page.getByLabel('Show').selectOption('Student');
  await button(page, 'Invite them to sign in').click();
  await button(page, 'Make the links').click();
  await expect(button(page, 'Print 55 slips')).toBeVisible();
});
