import { button, DESKTOP, expect, expectUsable, link, rollRow, setUp, test } from '#test/journey';

/** What a teacher on their own has no use for. */
const OF_INSTITUTIONS = /\b(sites?|study plans?|shifts?)\b/i;

const tabsOf = (page) =>
  page
    .getByRole('navigation')
    .first()
    .getByRole('link')
    .filter({ has: page.locator('svg') });

async function expectPlain(page) {
  await expectUsable(page);
  expect(await page.locator('body').innerText()).not.toMatch(OF_INSTITUTIONS);
}

test('a lone teacher goes from an empty installation to a saved roll, and a student sees it', async ({ world }) => {
  await world.serve();
  const { page } = await world.device();

  await test.step('set-up asks what it is for, and needs no school', async () => {
    await page.goto(world.setUpPath());
    await page.getByLabel('My own classes').check();
    await page.getByLabel('Given name').fill('Rosa');
    await page.getByLabel('User name').fill('rosa');
    await page.getByLabel('Password').fill('three plain words');
    await expectPlain(page);
    await button(page, 'Start using Adsum').click();

    await expect(page.getByText('0 of 5 done')).toBeVisible();
    await expect(tabsOf(page)).toHaveText(['Today', 'Classes', 'People', 'Settings', 'Account']);
    await expectPlain(page);
  });

  await test.step('the checklist leads to a class, its list and a roll', async () => {
    await link(page, /^Create a class/).click();
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Choir');
    await button(page, 'Create the class').click();

    await button(page, 'Import a list').click();
    await page.getByLabel('Or paste rows').fill('Ana Alba\nBruno Bello\nCarla Cruz');
    await button(page, 'Use the pasted rows').click();
    await button(page, 'Import').click();
    await expect(page.getByRole('heading', { name: '3 people' })).toBeVisible();
    await expectPlain(page);

    await link(page, 'Today').click();
    await button(page, /^Take a first roll/).click();
    await button(page.getByRole('dialog'), 'Take roll').click();
    await rollRow(page, 'Bruno').tap();

    await button(page, 'How this works').click();
    await expect(page.getByRole('dialog')).toContainText('Each tap is saved on this device');
    await expectPlain(page);
    await page.keyboard.press('Escape');

    await button(page, 'Close roll').tap();
    await page.goto('/');
    await expect(link(page, 'All on the server')).toBeVisible();
    await expect(page.getByText('3 of 5 done')).toBeVisible();
  });

  await test.step('an invited student sees their mark, in their own language', async () => {
    await link(page, /^Invite people to sign in/).click();
    await button(page, 'Actions for Choir').click();
    await button(page, 'Invite them to sign in').click();
    const [answer] = await Promise.all([
      page.waitForResponse(/\/invitations$/),
      button(page.getByRole('dialog'), /^Make/).click(),
    ]);
    const { secret } = (await answer.json()).invitations.find(({ name }) => name === 'Bruno Bello');
    await page.keyboard.press('Escape');

    const student = (await world.device({ locale: 'es-ES', colorScheme: 'dark', serviceWorkers: 'block' })).page;
    await student.goto(`/join#${secret}`);
    await student.getByLabel('Usuario').fill('bruno');
    await student.getByLabel('Contraseña').fill('otras tres palabras');
    await student.keyboard.press('Enter');

    await expect(student.getByRole('listitem').filter({ hasText: 'Choir' })).toContainText('Ausente');
    await expect(tabsOf(student)).toHaveText(['Hoy', 'Registro', 'Clases', 'Asistencia', 'Cuenta']);
    await expectUsable(student);
    await link(student, 'Asistencia').click();
    await expect(student.getByText(/^0\s%$/).first()).toBeVisible();
  });

  await test.step('the checklist can be hidden, and Settings is as plain', async () => {
    await link(page, 'Today').click();
    await button(page, 'Hide the first steps').click();
    await expect(page.getByRole('heading', { name: 'First steps' })).toBeHidden();

    await link(page, 'Settings').click();
    await expect(button(page, 'Show the first steps on Today')).toBeVisible();
    await expectPlain(page);
    await link(page, /^Attendance rules/).click();
    await expectPlain(page);
  });
});

test('an installation for events has no classes, until its purpose changes', async ({ world }) => {
  await world.serve();
  const { page } = await world.device({ ...DESKTOP, serviceWorkers: 'block' });
  await setUp(page, world, 'Events');

  await expect(link(page, /^Create an event/)).toBeVisible();
  await expect(tabsOf(page)).toHaveText(['Search', 'Today', 'Events', 'People', 'Settings', 'Account']);
  await expectUsable(page);

  await link(page, 'Settings').click();
  await page.getByLabel('A university').check();
  await expect(page.getByLabel('Public events')).not.toBeChecked();
  await button(page.locator('form', { hasText: 'What is Adsum for?' }), 'Save').click();
  await expect(link(page, 'Office')).toBeVisible();

  await link(page, 'Today').click();
  await expect(link(page, /^Add a term/)).toBeVisible();
});
