import { randomBytes } from 'node:crypto';
import { button, chooseAction, DESKTOP, download, expect, expectUsable, link, test } from '#test/journey';
import { call } from '#test/office';

test.beforeEach(({ world }) => world.demo());

const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const dialog = (page) => page.getByRole('dialog');
const rowOf = (page, text) => page.getByRole('listitem').filter({ hasText: text });
const attach = (page, ...files) => page.locator('input[type=file]').setInputFiles(files);

async function openClassroom(page, tab) {
  await page.goto('/community');
  await link(page, 'Biology 11A').click();
  await link(page, tab).click();
}

/** A student who is not in Biology 11A, at the sign-in screen that this address led to. */
async function signInStranger(world, admin, address) {
  const { id } = await call(admin, 'POST /people', { givenName: 'Otto', familyName: 'Other', roles: ['student'] });
  const { invitations } = await call(admin, 'POST /invitations', { personIds: [id] });
  const password = 'a long enough phrase';
  await fetch(`${world.server.origin}/api/v1/invitations/accept`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ secret: invitations[0].secret, username: 'otto', password }),
  });

  const { page } = await world.device({ serviceWorkers: 'block' });
  await page.goto(address);
  await page.getByLabel('User name').fill('otto');
  await page.getByLabel('Password').first().fill(password);
  await button(page, 'Sign in').click();

  return page;
}

test('a post gets a comment, and an assignment goes through to the gradebook', async ({ world }) => {
  const teacher = (await world.demoDevice(/Teacher/, DESKTOP)).page;
  const { page, network } = await world.demoDevice(/Student/);
  const recording = randomBytes(2_500_000);

  await test.step('an upload that breaks goes on, and the post keeps its text as text', async () => {
    await openClassroom(page, 'Stream');
    await button(page, 'Write a post').click();
    await dialog(page).getByLabel('Text').fill('<b>My</b> recording');
    network.rewrite = (request) => request.url.endsWith('part=1') && request.socket.destroy();
    await attach(page, file('lab.bin', recording));
    await expect(dialog(page).getByRole('alert')).toContainText('cannot be reached');
    await expect(button(dialog(page), 'Post')).toBeDisabled();
    await expectUsable(page);
    network.rewrite = undefined;
    await button(dialog(page), 'Try again').click();
    await button(dialog(page), 'Post').click();
    await expect(dialog(page)).toBeHidden();

    await openClassroom(teacher, 'Stream');
    const post = teacher.getByRole('article').filter({ hasText: '<b>My</b> recording' });
    expect((await download(teacher, button(post, /lab\.bin/))).bytes.equals(recording)).toBe(true);
    await button(post, 'Comment').click();
    await post.getByLabel('Write a comment').fill('Very clear');
    await button(post, 'Send').click();
    await expect(button(post, '1 comment')).toBeVisible();

    await page.reload();
    await button(page, '1 comment').click();
    await expect(page.getByText('Very clear')).toBeVisible();
    await expectUsable(page);
  });

  await link(teacher, 'Work').click();
  await button(teacher, 'Set an assignment').click();
  await dialog(teacher).getByLabel('Name').fill('Leaf drawing');
  await dialog(teacher).getByLabel('Due').fill('2020-01-01T09:00');
  await button(dialog(teacher), 'Save').click();
  await expect(dialog(teacher)).toBeHidden();

  await link(page, 'Work').click();
  await link(page, /Leaf drawing/).click();
  await attach(page, file('first.txt', 'A leaf'));
  await button(page, 'Hand in').click();
  await button(page, 'Replace my work').click();
  await button(page, 'Remove first.txt').click();
  await attach(page, file('second.txt', 'A better leaf'));
  await button(page, 'Hand in').click();
  await expect(page.getByText('Handed in late')).toBeVisible();

  await link(teacher, /Leaf drawing/).click();
  await button(teacher, /Handed in late/).click();
  expect(String((await download(teacher, button(dialog(teacher), /\.txt/))).bytes)).toBe('A better leaf');
  await dialog(teacher).getByLabel('Score').fill('7,5');
  await dialog(teacher).getByLabel('Feedback').fill('Label the veins');
  await expectUsable(teacher);
  await button(dialog(teacher), 'Return').click();
  await expect(rowOf(teacher, 'Returned')).toContainText('7.5 / 10');

  await page.reload();
  await expect(page.getByText('Label the veins')).toBeVisible();
  await link(page, 'Studies').click();
  await expect(page.getByText('Leaf drawing').locator('xpath=ancestor::*[self::li or self::tr][1]')).toContainText(
    '7.5',
  );
});

test('a timed quiz keeps its answers across a reload with no network, and ends by the server’s clock', async ({
  world,
}) => {
  const teacher = (await world.demoDevice(/Teacher/, DESKTOP)).page;
  const phone = await world.demoDevice(/Student/);
  const { page } = phone;

  await openClassroom(teacher, 'Work');
  await button(teacher, 'Add a quiz or exam').click();
  await dialog(teacher).getByLabel('Name').fill('Leaves');
  await dialog(teacher).getByLabel('Minutes allowed').fill('8');
  await button(dialog(teacher), 'Save').click();

  await button(teacher, 'Add a question').click();
  await dialog(teacher).getByRole('textbox', { name: 'Question' }).fill('What colour is a leaf?');
  await dialog(teacher).getByRole('textbox', { name: 'Option 1' }).fill('Green');
  await dialog(teacher).getByRole('textbox', { name: 'Option 2' }).fill('Blue');
  await button(dialog(teacher), 'Save').click();
  await expect(dialog(teacher).getByRole('alert')).toContainText('needs its correct answer');
  await expectUsable(teacher);
  await dialog(teacher).getByLabel('Option 1 is correct').check();
  await button(dialog(teacher), 'Save').click();
  await expect(teacher.getByText('1. What colour')).toBeVisible();

  await button(teacher, 'Add a question').click();
  await dialog(teacher).getByLabel('Type').selectOption('Short answer');
  await dialog(teacher).getByRole('textbox', { name: 'Question' }).fill('Name its pores.');
  await dialog(teacher).getByLabel('Accepted answers').fill('stomata');
  await button(dialog(teacher), 'Save').click();
  await expect(teacher.getByText('2. Name its pores')).toBeVisible();
  await button(teacher, 'Publish').click();
  await expect(teacher.getByText('Open', { exact: true })).toBeVisible();

  const received = [];
  page.on(
    'response',
    (response) =>
      response.url().includes('/api/') &&
      response.text().then(
        (text) => received.push(text),
        () => {},
      ),
  );
  await openClassroom(page, 'Work');
  await link(page, /Leaves/).click();
  await button(page, 'Begin').click();
  await page.getByLabel('Green').check();
  await expect(page.getByRole('timer')).toHaveText(/^[67]:\d\d|8:00$/);
  await expect(page.getByText('All answers are saved')).toBeVisible();

  await phone.goOffline();
  await page.getByLabel('Your answer').fill('stomas');
  await expect(page.getByText('1 answer is on this device only')).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Green')).toBeChecked();
  await expect(page.getByLabel('Your answer')).toHaveValue('stomas');
  await expectUsable(page);
  await phone.goOnline();
  await expect(page.getByText('All answers are saved')).toBeVisible();

  await world.shiftClock(9 * 60_000);
  await page.reload();
  await expect(page.getByText('1 / 2')).toBeVisible();
  await expect(page.getByLabel('Green')).toBeDisabled();
  expect(received.join()).toContain('Name its pores');
  expect(received.join()).not.toMatch(/stomata|isCorrect/);

  await teacher.reload();
  await expect(teacher.getByText('0 of 1 fully right')).toBeVisible();
  await link(teacher, /Amara/).click();
  await teacher.getByRole('group', { name: 'Name its pores.' }).locator('..').getByRole('button').click();
  await dialog(teacher).getByLabel('Marks').fill('0.5');
  await button(dialog(teacher), 'Save').click();
  await expect(teacher.getByText('1.5 / 2')).toBeVisible();
});

test('a contest’s points unlock an upload, which is read offline, reported and moderated', async ({ world }) => {
  const teacher = (await world.demoDevice(/Teacher/, DESKTOP)).page;
  const phone = await world.demoDevice(/Student/);
  const { page } = phone;

  await page.goto('/library');
  await expect(page.getByText('You can add materials from 50 points. You have 42.')).toBeVisible();
  await expect(button(page, 'Add materials')).toHaveCount(0);

  for (const one of [page, teacher]) {
    await one.goto('/contests');
    await link(one, /Life sciences challenge/).click();
  }
  await button(page, 'Begin').click();
  await page.getByLabel('In chloroplasts').check();
  await button(page, 'Hand in').click();
  await button(dialog(page), 'Hand in').click();
  await expect(page.getByText('Your attempt has ended')).toBeVisible();

  await chooseAction(teacher, 'Life sciences', 'Close now');
  await button(dialog(teacher), 'Close now').click();
  await expect(teacher.getByRole('list', { name: 'Ranking' })).toContainText(/1Amara.*1 \/ 5/);
  await page.goto('/points');
  await expect(rowOf(page, 'Life sciences challenge')).toContainText('+10');

  await page.goto('/library');
  await button(page, 'Add materials').click();
  await attach(page, file('Mitosis.txt', 'La división celular'), file('Meiosis.txt', 'Gametes'));
  await dialog(page).getByLabel('Field').fill('Science');
  await dialog(page).getByLabel('Subject').fill('Biology');
  await button(dialog(page), 'Save').click();
  await expect(dialog(page)).toBeHidden();

  await test.step('two are removed at once, and brought back', async () => {
    for (const title of ['Mitosis', 'Meiosis']) await page.getByLabel(`Select ${title}`).check();
    await expectUsable(page);
    await button(page, 'Remove').click();
    await expect(link(page, /^M(it|ei)osis/)).toHaveCount(0);
    await expect(page.getByText('2 materials were removed')).toBeVisible();
    await button(page, 'Undo').click();
    await expect(link(page, /^M(it|ei)osis/)).toHaveCount(2);
  });

  await link(page, /^Mitosis/).click();
  await button(page, 'Save for offline').click();
  await expect(page.getByText('On this device')).toBeVisible();
  await phone.goOffline();
  await page.goto('/library');
  await link(page, /^Mitosis/).click();
  expect(String((await download(page, button(page, /^Download/))).bytes)).toBe('La división celular');

  await teacher.goto('/library');
  await teacher.getByRole('searchbox').fill('division');
  await expect(teacher.getByRole('main').getByRole('listitem')).toHaveCount(1);
  await link(teacher, /^Mitosis/).click();
  await chooseAction(teacher, 'Mitosis', 'Report');
  await dialog(teacher).getByLabel('What is wrong').fill('Copied from the textbook');
  await button(dialog(teacher), 'Send the report').click();
  await expect(dialog(teacher)).toBeHidden();

  const admin = (await world.demoDevice(/Administrator/, { ...DESKTOP, serviceWorkers: 'block' })).page;
  await link(admin, /^Inbox/).click();
  await admin.getByRole('link', { name: 'Open' }).and(admin.locator('[href="/moderation"]')).first().click();
  await expect(admin.getByText('Copied from the textbook')).toBeVisible();
  await button(admin, 'Remove it').first().click();
  await expect(admin.getByText('Copied from the textbook')).toBeHidden();

  await phone.goOnline();
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('no such material');
});

test('a group chat is live, and what is written offline follows by itself', async ({ world }) => {
  const teacher = (await world.demoDevice(/Teacher/, DESKTOP)).page;
  const phone = await world.demoDevice(/Student/);
  const { page } = phone;

  await link(page, 'Messages, 2 unread').click();
  await link(teacher, /^Messages/).click();
  await button(teacher, 'New').click();
  await button(dialog(teacher), 'New group chat').click();
  await dialog(teacher).getByLabel('Name', { exact: false }).first().fill('Field trip');
  await button(dialog(teacher), /^Amara.*Student/).click();
  await expectUsable(teacher);
  await button(dialog(teacher), 'Save').click();
  await teacher.getByPlaceholder('Message').fill('We leave at eight');
  await teacher.keyboard.press('Enter');

  await expect(rowOf(page, 'Field trip')).toContainText('1 unread');
  await link(page, /Field trip/).click();
  await page.getByPlaceholder('Message').fill('See you there');
  await button(page, 'Send').click();
  await expect(teacher.getByRole('log')).toContainText('See you there');

  await phone.goOffline();
  await page.getByPlaceholder('Message').fill('From the tunnel');
  await button(page, 'Send').click();
  await expect(page.getByText('From the tunnel').locator('..')).toContainText('Waiting to be sent');
  await expectUsable(page);
  await page.goto('/');
  await expect(link(page, '1 saved on device')).toBeVisible();
  await phone.goOnline();
  await expect(teacher.getByRole('log').getByText('From the tunnel')).toHaveCount(1);
});

test('a stranger is refused each of them, until a link invites him to the class', async ({ world }) => {
  const { page: admin } = await world.demoDevice(/Administrator/, { ...DESKTOP, serviceWorkers: 'block' });
  const { id } = (await call(admin, 'GET /classes')).classes.find(({ code }) => code === 'BIO-11A');
  const [assignment] = (await call(admin, `GET /classes/${id}/assignments`)).assignments;
  const exam = (await call(admin, `GET /classes/${id}/quizzes`)).items.find(({ kind }) => kind === 'exam');
  const [attempt] = (await call(admin, `GET /quizzes/${exam.id}/attempts`)).items;
  const [lecture] = (await call(admin, `GET /classes/${id}/posts?lectures=true`)).items;
  const group = await call(admin, 'POST /conversations', { kind: 'group', name: 'Staff room', personIds: [] });
  const contest = (await call(admin, 'GET /contests')).items.find(({ title }) => title.startsWith('Life'));
  await call(admin, `PUT /quizzes/${contest.id}`, {
    ...(await call(admin, `GET /quizzes/${contest.id}`)),
    requiredClassId: id,
  });
  await call(admin, `PUT /classes/${id}/access-codes`, { groupId: null, open: true });

  await admin.goto(`/classes/${id}/settings`);
  await chooseAction(admin, 'Without a group', 'Invite by link');
  const { pathname, hash } = new URL(await dialog(admin).locator('code').innerText());

  const page = await signInStranger(world, admin, pathname + hash);
  await expect(page.getByText('Biology 11A')).toBeVisible();

  for (const address of [
    `/classroom/${id}/stream`,
    `/assignments/${assignment.id}`,
    `/quizzes/${exam.id}`,
    `/attempts/${attempt.id}`,
    `/chat/${group.id}`,
    '/moderation',
  ]) {
    await page.goto(address);
    await expect(page.getByRole('alert'), address).toContainText(
      /no such|not found|does not allow|doesn.t exist|does not exist/,
    );
  }
  expect((await page.request.get(`/api/v1/files/${lecture.files[0].id}`)).status()).toBe(404);
  await page.goto(`/quizzes/${contest.id}`);
  await expect(page.getByText('Only students of Biology 11A can enter.')).toBeVisible();

  await page.goto(pathname + hash);
  await button(page, 'Join').click();
  await link(page, /^Classroom/).click();
  await expect(page.getByText('Bring a leaf')).toBeVisible();
});
