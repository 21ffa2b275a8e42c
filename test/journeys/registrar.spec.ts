import { button, DESKTOP, download, expect, expectUsable, link, rollRow, test } from '#test/journey';
import { call } from '#test/office';

const STUDENT = 'Amara Adeyemi';

test.beforeEach(({ world }) => world.demo());

const row = (page, text) => page.getByRole('listitem').filter({ hasText: text });
const dialog = (page) => page.getByRole('dialog');

const upload = (page, text) =>
  dialog(page)
    .locator('input[type=file]')
    .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

async function confirm(page, action) {
  await expectUsable(page);
  await button(dialog(page), action).click();
  await expect(dialog(page)).toHaveCount(0);
}

async function openStudies(page, screen) {
  await link(page, 'Studies').click();
  await link(page, screen).click();
}

async function addAssessment(page, name, maximum, weight) {
  await button(page, 'Add an assessment').click();
  await dialog(page).getByLabel('Name').fill(name);
  await dialog(page).getByLabel('Maximum').fill(maximum);
  await dialog(page).getByLabel('Weight').fill(weight);
  await confirm(page, 'Save');
}

test('a student pays, selects, is approved and graded, and has the GPA that follows', async ({ world }) => {
  test.slow();
  const { page: finance } = await world.demoDevice(/Finance/, DESKTOP);
  const { page: student } = await world.demoDevice(/Student/);

  await test.step('finance takes a payment, and clears her', async () => {
    await finance.getByRole('searchbox').fill('Amara');
    await link(finance, new RegExp(STUDENT)).click();
    await button(finance, 'Record a charge or payment').click();
    await finance.getByLabel('Amount').fill('600,00');
    await confirm(finance, 'Save');

    await link(finance, 'Today').click();
    await button(finance, 'Approve all 2').click();
    await expect(finance.getByText('Nothing waits for approval.')).toBeVisible();
    await openStudies(student, /^Fees/);
    await expect(student.getByText('Nothing is due.')).toBeVisible();
    await expectUsable(student);

    await link(finance, /^Clearance/).click();
    await finance.getByRole('searchbox').fill('Amara');
    await finance.getByLabel(`Cleared: ${STUDENT}`).click();
    await expect(finance.getByLabel(`Cleared: ${STUDENT}`)).toBeChecked();
  });

  await test.step('she selects, and sees a clash and her limit', async () => {
    await openStudies(student, /^Course selection/);
    for (const course of ['Physics II', 'Genetics', 'Drawing']) {
      await button(student, new RegExp(`^Add: .*${course}`)).click();
      await expect(button(student, new RegExp(`^Remove: .*${course}`))).toBeVisible();
    }

    await expect(row(student, 'Drawing')).toContainText('Clashes with GEN');
    await expect(row(student, 'Economics')).toContainText('That would be 20 credits, and the limit is 15.');
    await expectUsable(student);
    await button(student, 'Send for approval').click();
    await expect(student.getByText('Waits for approval')).toBeVisible();
  });

  await test.step('her advisor returns it, and then approves', async () => {
    const { page } = await world.demoDevice(/Advisor/);
    await page.goto('/office');
    await link(page, new RegExp(`${STUDENT}.*Third term`)).click();
    await button(page, 'Return it').click();
    await page.getByLabel('What should change').fill('Drawing clashes with Genetics');
    await confirm(page, 'Return it');

    await student.reload();
    await expect(student.getByText('Drawing clashes with Genetics')).toBeVisible();
    await button(student, /^Remove: .*Drawing/).click();
    await expect(button(student, /^Add: .*Drawing/)).toBeVisible();
    await button(student, 'Send for approval').click();
    await expect(student.getByText('Waits for approval')).toBeVisible();

    await Promise.all([student.waitForResponse(/\/v1\/live/), student.goto('/classes')]);
    await expect(link(student, /Biology/).first()).toBeVisible();
    await expect(link(student, /Physics II/)).toHaveCount(0);

    await page.reload();
    await button(page, 'Approve').click();
    await expect(page.getByText('Approved, and enrolled')).toBeVisible();
    await expect(link(student, /Physics II/)).toBeVisible();
  });

  await test.step('the teacher finds her on the roll, and grades her', async () => {
    const { page } = await world.demoDevice(/Teacher/, DESKTOP);
    const { id } = (await call(page, 'GET /classes')).classes.find(({ code }) => code === 'PHY2');
    const { sessions } = await call(page, `GET /classes/${id}/sessions`);
    await page.goto(`/roll/${sessions[0].id}`);
    await expect(rollRow(page, STUDENT)).toBeVisible();

    await page.goto(`/classes/${id}/grades`);
    await addAssessment(page, 'Essay', '20', '40');
    await addAssessment(page, 'Exam', '100', '60');
    await page.getByRole('textbox', { name: /Amara.*Essay/ }).click();
    await page.keyboard.type('17,5');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.type('78');
    await page.keyboard.press('Enter');

    // 40 × 17.5 / 20 + 60 × 78 / 100 = 35 + 46.8 = 81.8, which is a B-.
    await expect(page.getByRole('row', { name: STUDENT })).toContainText('81.8% · B-');
    await button(page, 'Publish Essay').click();

    // For a B: (83 - 35) / 60 = 80% on the exam, whose score she cannot see yet.
    await student.goto(`/classes/${id}`);
    await student.getByLabel('To reach').selectOption('B');
    await expect(student.getByText('80% is needed on the rest.')).toBeVisible();
    await expectUsable(student);

    await button(page, 'Publish Exam').click();
    await expect(button(page, 'Publish Exam')).toHaveCount(0);
    await button(page, 'Final grades').click();
    await confirm(page, 'Put on record');
  });

  // Before: A- 3.7 × 6 + B+ 3.3 × 4 + B 3.0 × 5 = 50.4. Now B- 2.7 × 6 = 16.2 more. 66.6 / 21 = 3.1714…
  await openStudies(student, /^Academic record/);
  await expect(student.getByText('Term GPA 2.70 · Cumulative 3.17')).toBeVisible();
  await expectUsable(student);
  expect((await download(student, button(student, 'Transcript (PDF)'))).bytes.toString()).toMatch(/^%PDF/);
});

test('a document goes from request to ready', async ({ world }) => {
  const { page: student } = await world.demoDevice(/Student/);
  await openStudies(student, /^Documents/);
  await button(student, 'Request a document').click();
  await student.getByLabel('Document', { exact: true }).selectOption('Official transcript');
  await student.getByLabel('Copies').fill('3');
  await expect(student.getByText('It costs €15.00.')).toBeVisible();
  await confirm(student, 'Send the request');

  for (const [role, action] of [
    [/Finance/, 'Approve the fee'],
    [/Registrar/, 'It is ready'],
  ]) {
    const { page } = await world.demoDevice(role, DESKTOP);
    await expect(page.getByText('3 copies')).toBeVisible();
    await button(page, action).last().click();
    await confirm(page, action);
  }

  await student.reload();
  await expect(student.locator('main ol').first().getByRole('listitem')).toHaveText([
    /^With finance/,
    /^With the registrar.*Fabio Conti/,
    /^Ready to collect.*Renate Vogel/,
  ]);
  expect((await download(student, button(student, 'Download').first())).bytes.toString()).toMatch(/^%PDF/);

  await student.goto('/inbox');
  await expect(student.getByText('Official transcript')).toHaveCount(2);
});

test('scores are pasted and imported, and two editors never overwrite each other', async ({ world }) => {
  const { page } = await world.demoDevice(/Teacher/, DESKTOP);
  const { id } = (await call(page, 'GET /classes')).classes.find(({ code }) => code === 'BIO-11A');
  const cell = (name) => page.getByRole('textbox', { name: new RegExp(`${name}.*Final exam`) });
  await page.goto(`/classes/${id}/grades`);

  await cell('Amara').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '70,5\r\n81\r\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(button(page, 'Publish Final exam')).toBeEnabled();
  await expect(cell('Emre')).toHaveValue('81');

  await cell('Amara').fill('75');
  const { assessments, students } = await call(page, `GET /classes/${id}/gradebook`);
  const place = assessments.findIndex(({ name }) => name === 'Final exam');
  const theirs = {
    assessmentId: assessments[place].id,
    personId: students[0].id,
    version: students[0].cells[place].version,
  };
  await call(page, `PUT /classes/${id}/scores`, { changes: [{ ...theirs, score: 60 }] });
  await page.keyboard.press('Enter');
  await expect(button(page, 'Keep theirs: 60')).toBeVisible();
  await expectUsable(page);
  await button(page, 'Use mine: 75').click();
  await expect(button(page, 'Publish Final exam')).toBeEnabled();

  await button(page, 'Import scores').click();
  await upload(page, `Name;Final exam\n${STUDENT};75\nEmre Álvarez;90,25\n`);
  await expect(dialog(page)).toContainText('1 unchanged');
  await confirm(page, 'Import');
  await expect(cell('Emre')).toHaveValue('90.25');
});

test('the office offers a course, changes the scale and imports payments', async ({ world }) => {
  const { page } = await world.demoDevice(/Registrar/);
  await link(page, /^Course catalogue/).click();
  await button(page, /Add|Offer a course/).click();
  for (const [label, value] of Object.entries({ Code: 'LAT', Credits: '4,5', Name: 'Latin' }))
    await dialog(page).getByLabel(label).fill(value);
  await button(page, 'Add a weekly meeting').click();
  await confirm(page, 'Save');
  await expect(row(page, 'Latin')).toContainText('4.5 credits');

  await link(page, 'Today').click();
  await link(page, /^Scale and documents/).click();
  await button(page, 'Edit the scale').click();
  await button(page, 'AA to FF').click();
  await confirm(page, 'Save');
  await expect(page.getByText(/^AA, BA, BB/)).toBeVisible();

  const { page: finance } = await world.demoDevice(/Finance/);
  await button(finance, 'Import a file').click();
  await upload(finance, `Name,Type,Amount,Date\n${STUDENT},Payment,12.34,2026-02-25\n`);
  await expect(dialog(finance)).toContainText('1 new line');
  await confirm(finance, 'Import');
  await expect(row(finance, STUDENT)).toContainText('€12.34');
});

test('the GPA calculator starts from the record, with no network', async ({ world }) => {
  const phone = await world.demoDevice(/Student/);
  const { page } = phone;
  await link(page, 'Studies').click();
  await expect(page.getByText('3.36')).toBeVisible();
  await phone.goOffline();
  await page.goto('/gpa');

  await page.getByLabel('Credits 1').fill('six');
  await expect(page.getByText(/^Credits are a number/)).toBeVisible();
  await button(page, 'Fill in from my record').click();
  await expect(page.getByLabel('GPA so far')).toHaveValue('3.36');

  // (3.36 × 15 + 4 × 5) / 20 = 3.52
  while ((await button(page, /^Remove: Course/).count()) > 1)
    await button(page, /^Remove: Course/)
      .last()
      .click();
  await page.getByLabel('Credits 1').fill('5');
  await page.getByLabel('Grade 1').selectOption('A');
  await expect(page.getByText('3.52')).toBeVisible();
});
