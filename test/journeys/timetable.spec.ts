import { button, chooseAction, DESKTOP, download, expect, expectUsable, link, test } from '#test/journey';

// Four whole weeks, well clear of the demo's own year.
const YEAR = new Date().getFullYear() + 3;
const DAYS = { firstDay: `${YEAR}-09-01`, lastDay: `${YEAR}-09-28` };

const WEEK = `Timetable for the ninth year

Group,Day,Period,Subject,Teacher,Room,Plan,Shift,Level
9A,Monday,1,Mathematics,Marta Ruiz,R1,9 Arts,9 Early,9
9A,Monday,2,World History,T103,R1,9 Arts,9 Early,9
9A,Wednesday,1,Biology,"Nair, Priya",Lab 2,9 Arts,9 Early,9
9B,Monday,1,Mathematics,marta ruiz,R2,9 Arts,9 Early,9
9B,Someday,2,Mathematics,Marta Ruiz,R2,9 Arts,9 Early,9
`;

test.beforeEach(({ world }) => world.demo());

const dialog = (page) => page.getByRole('dialog');
const field = (page, name) => dialog(page).getByLabel(new RegExp(`^${name}( \\*)?$`));
const figure = (page, name) => dialog(page).locator('dl > div', { hasText: name }).locator('dd');

async function submit(page, name = 'Save') {
  await button(dialog(page), name).click();
  await expect(dialog(page)).toHaveCount(0);
}

async function openYear(page, label) {
  await page.goto('/timetable');
  await page.getByLabel(/^(School year|Curso escolar)$/).selectOption({ label });
}

async function pick(page, label, name) {
  await field(page, label).first().fill(name);
  await page
    .getByRole('option', { name: new RegExp(name) })
    .first()
    .click();
  await dialog(page).getByRole('heading').click();
}

test('a week is built by hand on a small phone, and becomes sessions', async ({ world }) => {
  const { page } = await world.demoDevice(/Administrator/, { viewport: { width: 360, height: 740 } });
  await page.goto('/timetable');
  await expectUsable(page);
  await link(page, 'Structure').click();

  await button(page, 'Add a school year').click();
  await field(page, 'Name').fill('9 Year');
  await field(page, 'First day').fill(DAYS.firstDay);
  await field(page, 'Last day').fill(DAYS.lastDay);
  await submit(page);

  await button(page, 'Add a study plan').click();
  await field(page, 'Name').fill('9 Arts');
  await submit(page);

  await button(page, 'Add a shift').click();
  await field(page, 'Name').fill('9 Early');
  await field(page, 'From').fill('07:40');
  await field(page, 'Minutes each').fill('35');
  await button(page, 'Add 3 periods').click();
  await button(page, 'Add a period').click();
  await field(page, 'No., row 4').fill('-1');
  await field(page, 'Starts, row 4').fill('07:00');
  await field(page, 'Ends, row 4').fill('07:45');
  await button(page, 'Save').click();
  await expect(dialog(page).getByRole('alert')).toHaveText('Periods -1 and 1 overlap.');
  await expectUsable(page);
  await field(page, 'Ends, row 4').fill('07:35');
  await submit(page);
  await expect(page.getByRole('listitem').filter({ hasText: '9 Early' })).toContainText('-1: 7:00–7:351: 7:40–8:15');
  await expectUsable(page);

  await openYear(page, '9 Year');
  await button(page, 'Add a home group').click();
  await field(page, 'Name').fill('9A');
  await field(page, 'Study plan').selectOption({ label: '9 Arts' });
  await field(page, 'Shift').selectOption({ label: '9 Early' });
  await submit(page);

  await button(page, 'Add the first class').click();
  await field(page, 'Subject').fill('Music');
  await pick(page, 'Teachers', 'Marta');
  await expectUsable(page);
  await submit(page);

  await button(page, 'Add members').click();
  const biology = dialog(page).getByRole('option', { name: /^Biology 11A/ });
  await field(page, 'Or everyone in a class').selectOption(await biology.getAttribute('value'));
  await expectUsable(page);
  await submit(page);
  await expect(page.getByText(/^Added: [1-9]/)).toBeVisible();

  await button(page, /^Monday, period -1/).focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await field(page, 'Room').fill('Hall');
  await expectUsable(page);
  await page.keyboard.press('Enter');
  await expect(button(page, 'Tuesday, period 1 · Music · Marta Ruiz · Hall')).toBeFocused();

  await expect(page.getByRole('columnheader', { name: 'Saturday' })).toHaveCount(0);
  await button(page, 'Add a lesson').click();
  await field(page, 'Day').selectOption('Saturday');
  await submit(page);
  await button(page, /^Saturday, period -1 · Music/).click();
  await submit(page, 'Take it off the grid');
  await button(page, 'Undo').click();
  await expect(page.getByRole('columnheader', { name: 'Saturday' })).toBeVisible();
  await expectUsable(page);

  await button(page, 'Generate…').click();
  await expect(figure(page, 'New')).toHaveText('8');
  await expectUsable(page);
  await submit(page, 'Generate');
  await expect(page.getByText('not in the sessions yet')).toHaveCount(0);

  await link(page, /^Music/).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Hall' })).toHaveCount(8);
});

test('a timetable is imported, exported, read by a teacher and rolled over', async ({ world }) => {
  const { page } = await world.demoDevice(/Administrator/, DESKTOP);
  const periods = [
    { number: 1, starts: '07:40', ends: '08:15' },
    { number: 2, starts: '08:15', ends: '08:50' },
  ];
  const structure = {
    'school-years': { name: '9 Year', ...DAYS },
    'study-plans': { name: '9 Arts' },
    shifts: { name: '9 Early', periods },
  };
  for (const [path, data] of Object.entries(structure))
    expect((await page.request.post(`/api/v1/${path}`, { data })).status()).toBe(200);

  async function chooseFile(buffer) {
    await button(page, 'Import').click();
    await dialog(page).locator('input[type=file]').setInputFiles({ name: 'week', mimeType: 'text/plain', buffer });
  }

  await openYear(page, '9 Year');
  await expect(page.getByRole('heading', { name: 'No home groups yet' })).toBeVisible();
  await chooseFile(Buffer.from(WEEK));
  await expect(figure(page, 'New')).toHaveText('4');
  await expect(dialog(page)).toContainText('"Someday" is not a day of the week.');
  await expect(dialog(page)).toContainText('Marta Ruiz is in two places at once');
  await expectUsable(page);
  await submit(page, 'Import');
  await expect(link(page, /^9A.*3 lessons.*1 clash/)).toBeVisible();
  await expectUsable(page);

  await button(page, 'Actions for 9 Year').click();
  const { name, bytes } = await download(page, button(page, 'Export for Excel'));
  expect(name).toBe('Timetable 9 Year.xlsx');
  await chooseFile(bytes);
  await expect(figure(page, 'No change')).toHaveText('4');
  await submit(page, 'Close');

  await button(page, 'Generate…').click();
  await expect(figure(page, 'New')).toHaveText('16');
  await submit(page, 'Generate');
  await expect(page.getByText('not in the sessions yet')).toHaveCount(0);

  await link(page, /^9A/).click();
  await button(page, 'Add members').click();
  await dialog(page).getByRole('combobox', { name: 'People' }).click();
  await page.getByRole('listbox').getByRole('option').first().click();
  await dialog(page).getByRole('heading').click();
  await submit(page);
  await expect(button(page, /^Monday, period 1 · Mathematics.*Clash$/)).toBeVisible();
  await expectUsable(page);

  const teacher = (await world.demoDevice(/Docente/, { locale: 'es-ES', colorScheme: 'dark' })).page;
  await openYear(teacher, '9 Year');
  await link(teacher, /^9A/).click();
  await expect(teacher.getByRole('table')).toContainText('Miércoles');
  await expect(teacher.getByRole('table').getByRole('button')).toHaveCount(0);
  await expect(teacher.getByRole('heading', { name: 'Miembros' })).toHaveCount(0);
  await expectUsable(teacher);

  await button(page, 'Back').click();
  await chooseAction(page, '9 Year', 'Start the next year');
  await field(page, 'Name').fill('9 Next');
  await field(page, 'The members of 9A go to').selectOption({ label: '9B' });
  await expectUsable(page);
  await button(page, 'Preview').click();
  await expect(figure(page, 'People moving on')).toHaveText('1');
  await expectUsable(page);
  await submit(page, 'Start 9 Next');
  await expect(link(page, /^9B.*1 member · 1 lesson/)).toBeVisible();

  await page.getByLabel('School year').selectOption({ label: '9 Year · Closed' });
  await link(page, /^9A.*1 member/).click();
  await expect(page.getByRole('table')).toContainText('World History');
  await expect(page.getByRole('button', { name: /^Add/ })).toHaveCount(0);
  await expectUsable(page);
  await link(page, /^Mathematics/).click();
  await link(page, 'Report').click();
  await expect(page.getByRole('heading', { name: 'Mathematics 9A' })).toBeVisible();
});
