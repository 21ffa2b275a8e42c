import { button, chooseAction, DESKTOP, download, expect, expectUsable, link, rollRow, test } from '#test/journey';

const MINUTE = 60_000;
const CHILD = 'Amara Adeyemi';

test.beforeEach(({ world }) => world.demo());

const row = (page, text) => page.getByRole('listitem').filter({ hasText: text });
const dialog = (page) => page.getByRole('dialog');
const synced = (page) => expect(link(page, 'All on the server')).toBeVisible();

async function goToSchool(page, screen) {
  await link(page, 'School').click();
  await link(page, screen).click();
}

async function openCard(page, search, name) {
  await link(page, 'School').click();
  await page.getByRole('searchbox').fill(search);
  await link(page, new RegExp(name)).click();
}

async function totalOf(page, kind) {
  return Number(
    await page
      .locator('dl > div', { has: page.getByText(kind, { exact: true }) })
      .locator('dd')
      .innerText(),
  );
}

test("a teacher covers another's hour, and the supervisor sees it at once", async ({ world }) => {
  const { page: office } = await world.demoDevice(/Supervisor/, DESKTOP);
  await link(office, 'Today at the school').click();
  await expect(row(office, 'Biology 11A').filter({ hasText: 'Missing' })).toBeVisible();

  const { page } = await world.demoDevice(/Teacher/);
  await goToSchool(page, /^Open a class/);
  await expect(page.getByLabel('Period').locator(':checked')).toHaveText(/^[56]: 1[23]:00–1[23]:50$/);
  await expect(page.getByLabel('Study plan')).toHaveCount(0);

  await page.getByLabel(/Advanced search/).check();
  await page.getByLabel('Subject').selectOption('Mathematics');
  await page.getByLabel('Period').selectOption('-1: 7:00–7:50');
  await expect(row(page, 'Mathematics 11A')).toContainText("Not the class's teacher · Outside the timetable");
  await expectUsable(page);

  await button(page, 'Open: Mathematics 11A').click();
  await expect(page.getByText('You are covering this session.')).toBeVisible();
  await rollRow(page, CHILD).click();
  await button(page, 'Close roll').click();
  await synced(page);

  const found = row(office, 'taken by Marta Ruiz · in place of David Lindqvist');
  await expect(found).toContainText("Not the class's teacher · Outside the timetable");
  await expect(row(office, 'Mathematics 11A').filter({ hasText: 'taken by Marta Ruiz · 1 absent' })).toContainText(
    'Taken',
  );
  await expectUsable(office);

  await button(found, 'Mark seen').click();
  await expect(found).toContainText('Seen');
});

test('an absence reaches the guardian, whose excuse changes the totals and the calendar', async ({ world }) => {
  test.slow();
  const teacher = await world.demoDevice(/Teacher/);
  const { page } = teacher;
  await button(page, 'Take roll').click();
  await rollRow(page, CHILD).click();
  await button(page, 'Close roll').click();
  await expect(page.getByText('This roll is closed.')).toBeVisible();
  await synced(page);

  const { page: home } = await world.demoDevice(/Guardian/);
  await expect(row(home, 'Biology 11A').filter({ hasText: 'Absent' }).first()).toBeVisible();

  // The server waits ten minutes from the last entry's arrival, and looks once a minute.
  await world.shiftClock(11 * MINUTE);
  await expect(async () => {
    await home.goto('/inbox');
    await expect(home.getByText(`${CHILD} was absent today`)).toBeVisible({ timeout: 5000 });
  }).toPass({ timeout: 150_000 });

  await link(home, 'Today').click();
  const [unjustified, justified] = [await totalOf(home, 'Unjustified'), await totalOf(home, 'Justified')];
  await button(home, 'Ask for an excuse').click();
  await dialog(home).getByLabel('Reason').fill('At the dentist');
  await dialog(home)
    .locator('[type=file]')
    .setInputFiles({ name: 'note.txt', mimeType: 'text/plain', buffer: Buffer.from('note') });
  await button(home, 'Send').click();
  await expect(home.getByRole('alert')).toContainText('not a PDF');

  await button(dialog(home), 'Remove note.txt').click();
  await dialog(home)
    .locator('[type=file]')
    .setInputFiles({ name: 'note.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.7') });
  await expectUsable(home);
  await button(home, 'Send').click();
  await link(home, 'Calendar').click();
  await expect(button(home, /: Unjustified · Today, incomplete$/)).toBeVisible();

  const { page: office } = await world.demoDevice(/Supervisor/, DESKTOP);
  await goToSchool(office, /^Excuses/);
  await expect(office.getByText('At the dentist')).toHaveCount(1);
  expect((await download(office, button(office, /^note\.pdf/))).bytes.toString()).toBe('%PDF-1.7');
  await button(office, 'Decide').first().click();
  await button(office, 'Save').click();
  await expect(office.getByText('At the dentist')).toHaveCount(0);

  await home.reload();
  await button(home, /: Justified · Today, incomplete$/).click();
  await expect(row(dialog(home), 'Excused').first()).toBeVisible();
  await button(home, 'The day before').click();
  await expect(dialog(home)).not.toContainText('incomplete');
  await button(home, 'Close').click();
  expect([await totalOf(home, 'Unjustified'), await totalOf(home, 'Justified')]).toEqual([
    unjustified - 1,
    justified + 1,
  ]);

  // The teacher's roll follows, and her copy of the card outlasts the network.
  await expect(rollRow(page, CHILD)).toContainText('Excused');
  await link(page, 'Done').click();
  await openCard(page, 'ADEYÉ', CHILD);
  await expect(page.getByText('11A · No. 1 · Day')).toBeVisible();
  await teacher.goOffline();
  await page.goto('/');
  await openCard(page, '00.24-100', CHILD);
  await expect(page.getByText(/This copy is from \d+ minutes? ago/)).toBeVisible();
  await expect(button(page, /: Justified · Today, incomplete$/)).toBeVisible();
  await expectUsable(page);
});

test('a lab that is made and filled offline lets a visitor make up for an absence', async ({ world }) => {
  const teacher = await world.demoDevice(/Teacher/);
  const { page } = teacher;
  await teacher.goOffline();
  await goToSchool(page, /^Lab groups/);
  await page.getByLabel('Class', { exact: true }).selectOption('Chemistry 12');

  async function takeLab(group, time) {
    await button(page, 'Add a session').click();
    await dialog(page).getByLabel('Group').selectOption(group);
    await dialog(page).locator('[type=time]').fill(time);
    await button(page, 'Save').click();
    await link(page, new RegExp(`^${group}.* 0?${Number(time.slice(0, 2))}:00 –`)).click();
    await button(page, 'All present').click();
  }

  await takeLab('Lab A', '06:00');
  const visitor = await page.locator('[data-person] [class*=name]').first().innerText();
  await rollRow(page, visitor).click();
  await button(page, 'Close roll').click();
  await page.goBack();

  await page.getByLabel('Class', { exact: true }).selectOption('Chemistry 12');
  await button(page, 'Add a group').click();
  await dialog(page).getByLabel('Name').fill('Lab C');
  await button(page, 'Save').click();
  await page
    .getByLabel(/^Group of/)
    .and(page.locator(`:not([aria-label="Group of ${visitor}"])`))
    .last()
    .selectOption('Lab C');
  await takeLab('Lab C', '12:00');
  await expect(page.locator('[data-person]')).toHaveCount(1);

  await page.getByLabel('Show the whole class').check();
  await button(page, `Entry of ${visitor}`).click();
  await button(page, `Exit of ${visitor}`).click();
  await expect(rollRow(page, visitor)).toContainText(/Lab A · make-up · \d\d:\d\d – \d\d:\d\d/);
  await expectUsable(page);
  await button(page, 'Close roll').click();

  await teacher.goOnline();
  await synced(page);
  await link(page, 'Done').click();
  await link(page, 'Classes').click();
  await link(page, /^Chemistry 12/).click();
  await link(page, 'Report').click();
  await page.getByLabel('Type').selectOption('Lab');
  await expect(page.getByRole('row', { name: visitor })).toContainText(/made up.*make-up/);
});

test('seats are arranged by dragging and by keyboard, and take the same roll', async ({ world }) => {
  const { page } = await world.demoDevice(/Teacher/, DESKTOP);
  await button(page, 'Take roll').click();
  await chooseAction(page, 'Biology', 'Show as seating chart');
  const seat = button(page, new RegExp(`^${CHILD}`));

  await button(page, 'Arrange').click();
  await seat.dragTo(button(page, /row 2, seat 3$/));
  await expect(seat).toHaveAccessibleName(/row 2, seat 3$/);
  for (const key of ['ArrowUp', 'ArrowRight']) await seat.press(key);
  await expect(seat).toBeFocused();
  await expectUsable(page);
  await button(page, 'Save seats').click();

  await seat.click();
  await expect(seat).toHaveAccessibleName(/Absent/);
  await synced(page);
  await page.reload();
  await expect(rollRow(page, CHILD)).toContainText('Absent');
  await chooseAction(page, 'Biology', 'Show as seating chart');
  await expect(seat).toHaveAccessibleName(/row 1, seat 4$/);
});

test("a teacher's time runs out, and a supervisor then changes a mark with a reason", async ({ world }) => {
  const { page: office } = await world.demoDevice(/Administrator/, DESKTOP);
  await link(office, 'Settings').click();
  await link(office, /^Attendance rules/).click();
  await office.getByLabel('Teachers can change marks').selectOption('Until the session ends');
  await button(office, 'Save').first().click();
  await expect(office.getByText('Saved', { exact: true })).toBeVisible();

  const { page } = await world.demoDevice(/Teacher/);
  await button(page, 'Take roll').click();
  await expect(page.getByRole('timer')).toContainText(/for another 00:[34]\d:\d\d/);
  await synced(page);

  await world.shiftClock(50 * MINUTE);
  await page.reload();
  await expect(page.getByText('The time for changes is over.')).toBeVisible();
  await expect(button(page, /Close roll|Change with a reason/)).toHaveCount(0);

  await office.goto(new URL(page.url()).pathname);
  await button(office, 'Change with a reason').click();
  await office.getByRole('textbox', { name: 'Reason' }).fill('Seen in the infirmary');
  await button(office, 'Unlock').click();
  await rollRow(office, CHILD).click();

  await expect(rollRow(page, CHILD)).toContainText('Absent');
  await rollRow(page, CHILD).click();
  await expect(dialog(page)).toContainText('Reason: Seen in the infirmary');
});

test('a student joins a lab group with its access code, sees what she can miss, and leaves', async ({ world }) => {
  const { page: desk } = await world.demoDevice(/Teacher/, DESKTOP);
  await link(desk, 'Classes').click();
  await link(desk, /^Chemistry 12/).click();
  await link(desk, 'Settings').click();
  const [code] = (await row(desk, /Lab B[A-Z\d]{6}/).innerText()).match(/[A-Z\d]{6}/);

  const { page } = await world.demoDevice(/Student/);
  await link(page, 'Classes').click();
  await button(page, 'Join a class').click();
  await page.getByLabel('Class code').fill('che-12');
  await button(page, 'Find').click();
  await dialog(page).getByLabel('Group').selectOption('Lab B');
  await page.getByLabel('Access code').fill(code);
  await button(page, 'Join').click();
  await expect(page.getByText('You are in Lab B.')).toBeVisible();

  await link(page, 'Studies').click();
  await link(page, /^Attendance/).click();
  await expect(row(page, '75% required')).toContainText(/Can miss \d+ more/);
  await page.goBack();
  await page.goBack();
  await button(page, 'Leave the class').click();
  await button(dialog(page), 'Leave the class').click();
  await expect(page.getByText('You are in Lab B.')).toHaveCount(0);
});
