import { strFromU8, unzipSync } from 'fflate';
import { DEMO_PASSWORD } from '#features/demo/server';
import { timedCode } from '#test/authenticator';
import { startIdentityProvider } from '#test/identity-provider';
import {
  button,
  chooseAction,
  DESKTOP,
  download,
  expect,
  expectUsable,
  link,
  openSecurity,
  rollRow,
  setUp,
  test,
} from '#test/journey';
import { startMailServer } from '#test/mail';
import { lockScreen, setPin, typePin } from '#test/pin';
import { expectMarksSent, markAmaraAbsent, signOutDespite } from '#test/unsent';

/** Returns the recovery codes. */
async function setUpTwoStep(page) {
  const dialog = page.getByRole('dialog');
  await button(page, 'Set it up').click();
  await dialog.getByLabel('Your password').fill(DEMO_PASSWORD);
  await button(dialog, 'Continue').click();

  const secret = await dialog.locator('code').innerText();
  await expectUsable(page);
  await dialog.getByRole('textbox', { name: 'Code' }).fill(timedCode(secret, new Date().toISOString()));
  await button(dialog, 'Turn on').click();

  await expect(dialog.getByText('Keep these recovery codes')).toBeVisible();
  const codes = (await dialog.locator('code').innerText()).split('\n');
  await expectUsable(page);
  await button(dialog, 'Done').click();

  return codes;
}

test('a school demands two steps of staff, and a teacher sets them up and signs in with them', async ({ world }) => {
  await world.demo();
  const admin = (await world.demoDevice(/Administrator/, DESKTOP)).page;
  const teacher = (await world.demoDevice(/Teacher/, { colorScheme: 'dark' })).page;

  await openSecurity(admin);
  await setUpTwoStep(admin);
  await link(admin, 'Settings').click();
  await link(admin, /^Access/).click();
  const policy = admin.locator('form', { hasText: 'must sign in with two steps' });
  await policy.getByRole('checkbox').check();
  await button(policy, 'Save').click();
  await expect(admin.getByText('Saved')).toBeVisible();

  await teacher.reload();
  await link(teacher, 'Set it up').click();
  const [recoveryCode] = await setUpTwoStep(teacher);
  await link(teacher, 'Today').click();
  await expect(link(teacher, 'All on the server')).toBeVisible();
  await expect(link(teacher, 'Set it up')).toHaveCount(0);

  const { username } = await teacher.evaluate(() => fetch('/api/v1/me').then((response) => response.json()));
  const laptop = (await world.device()).page;
  await laptop.goto('/sign-in');
  await laptop.getByLabel('User name').fill(username);
  await laptop.getByLabel('Password').fill(DEMO_PASSWORD);
  await button(laptop, 'Sign in').click();
  await laptop.getByRole('textbox', { name: 'Code' }).fill(recoveryCode);
  await button(laptop, 'Sign in').click();
  await expect(link(laptop, 'All on the server')).toBeVisible();

  await openSecurity(teacher);
  await expect(teacher.getByText('You have 9 recovery codes left.')).toBeVisible();
  await button(teacher, 'End').click();
  await expect(teacher.getByText('That login was ended.')).toBeVisible();
  await laptop.reload();
  await expect(link(laptop, 'Sign in')).toBeVisible();
});

test('an administrator makes a token, and revokes it', async ({ world }) => {
  await world.demo();
  const { page } = await world.demoDevice(/Administrator/);
  const dialog = page.getByRole('dialog');

  await link(page, 'Settings').click();
  await link(page, /^Access/).click();
  await button(page, 'New token').click();
  await dialog.getByLabel('Name').fill('Door display');
  await dialog.getByLabel('Your password').fill(DEMO_PASSWORD);
  await expectUsable(page);
  await button(dialog, 'Make the token').click();

  const headers = { authorization: `Bearer ${await dialog.locator('code').innerText()}` };
  const status = async () => (await fetch(`${world.server.origin}/api/v1/classes`, { headers })).status;
  await button(dialog, 'Done').click();
  expect(await status()).toBe(200);

  await button(page.getByRole('listitem').filter({ hasText: 'Door display' }), 'Revoke').click();
  await button(dialog, 'Revoke').click();
  await expect(page.getByText('Door display')).toHaveCount(0);
  expect(await status()).toBe(401);
});

async function signIn(page, username, password) {
  await page.getByLabel('User name').fill(username);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
  await expect(link(page, 'All on the server')).toBeVisible();
}

async function signOut(page) {
  await link(page, 'Account').click();
  await button(page, 'Sign out').click();
  await page.waitForURL('/sign-in');
}

test('someone signs up, resets her password and adds a passkey, through a real mail server', async ({ world }) => {
  const mailbox = await startMailServer();
  await world.serve(mailbox.env);

  const admin = (await world.device(DESKTOP)).page;
  const { page, context } = await world.device({ host: 'localhost' });

  /** The links lead to the server itself, and each device has a network of its own. */
  async function followMail(subject) {
    await expect.poll(() => mailbox.mails.map((mail) => mail.subject)).toContain(subject);
    await page.goto(mailbox.mails.findLast((mail) => mail.subject === subject).link.replace(world.server.origin, ''));
  }

  await test.step('the school opens sign-up to its domain', async () => {
    await setUp(admin, world, 'A school');

    await link(admin, 'Settings').click();
    await link(admin, /^Access/).click();
    await admin.getByLabel('Who may sign up').selectOption('domains');
    await admin.getByLabel('E-mail domains').fill('school.example');
    await button(admin.locator('form', { hasText: 'Who may sign up' }), 'Save').click();
    await expect(admin.getByText('Saved')).toBeVisible();
  });

  await test.step('sign-up, with the mail sent twice', async () => {
    await page.goto('/');
    await link(page, 'Create an account').click();
    await page.getByLabel('Given name').fill('Noor');
    await page.getByRole('textbox', { name: 'E-mail' }).fill('noor@school.example');
    await button(page, 'Continue').click();
    await button(page, 'Send the e-mail again').click();
    await expect.poll(() => mailbox.mails.length).toBe(2);
    await expectUsable(page);

    await followMail('Confirm your e-mail address');
    await button(page, 'Confirm').click();
    await button(page, 'Suggest a strong one').click();
    await button(page, 'Save and sign in').click();
    await signOut(page);
  });

  await test.step('reset', async () => {
    await link(page, 'Forgot your password?').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Choose a new password');
    await page.getByLabel('User name').fill('noor@school.example');
    await button(page, 'E-mail me a link').click();

    await followMail('Choose a new password');
    await page.getByRole('textbox', { name: 'New password' }).fill('one that I remember');
    await expectUsable(page);
    await button(page, 'Save').click();
    await expect(page.getByText('Your password was changed.')).toBeVisible();
    await link(page, 'Sign in').click();
    await signIn(page, 'noor@school.example', 'one that I remember');
  });

  await test.step('a passkey', async () => {
    const session = await context.newCDPSession(page);
    const options = {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    };
    await session.send('WebAuthn.enable');
    await session.send('WebAuthn.addVirtualAuthenticator', { options });

    await openSecurity(page);
    await button(page, 'Add a passkey').click();
    await page.getByLabel('Your password').fill('one that I remember');
    await button(page, 'Make it on this device').click();
    await expect(page.getByText(/^Made /)).toBeVisible();

    await signOut(page);
    await button(page, 'Use a passkey').click();
    await expect(link(page, 'All on the server')).toBeVisible();
  });

  await mailbox.stop();
});

test("a teacher comes in by single sign-on, with her role from the provider's claim", async ({ world }) => {
  await world.demo();
  const admin = (await world.demoDevice(/Administrator/, DESKTOP)).page;
  const { page, origin } = await world.device();
  const provider = await startIdentityProvider(`${origin}/signed-on`);
  const { name, issuer, clientId, clientSecret } = provider.settings;
  const dialog = admin.getByRole('dialog');

  await admin.goto('/settings/access');
  await button(admin, 'Add a provider').click();
  for (const [label, text] of Object.entries({
    ...{
      Name: name,
      Issuer: issuer,
      'Client ID': clientId,
      'Client secret': clientSecret,
      'E-mail domains': 'school.example',
    },
    ...{
      'Claim that holds roles': 'realm_access.roles',
      'Values for: Teacher': 'staff; tutors',
      'Your password': DEMO_PASSWORD,
    },
  }))
    await dialog.getByLabel(label).fill(text);
  await expectUsable(admin);
  await button(dialog, 'Save').click();
  await expect(dialog).toHaveCount(0);

  await page.goto('/');
  await button(page, 'Sign in with School ID').click();
  await expect(page.getByRole('alert')).toHaveText('School ID did not sign you in: cancelled.');

  provider.person = {
    sub: '7',
    email: 'ida@school.example',
    email_verified: true,
    given_name: 'Ida',
    realm_access: { roles: ['tutors'] },
  };
  await link(page, 'Start again').click();
  await button(page, 'Sign in with School ID').click();
  await link(page, 'Account').click();
  await expect(page.getByText('ida@school.example · Teacher')).toBeVisible();

  provider.stop();
});

test('a student agrees to the notice, downloads her data and is erased, and the ledger still verifies', async ({
  world,
}) => {
  await world.demo();
  const admin = (await world.demoDevice(/Administrator/, DESKTOP)).page;
  const dialog = admin.getByRole('dialog');

  await admin.goto('/settings/data-protection');
  await button(admin, 'New version').click();
  await dialog.getByLabel('English').fill('# What we keep\nAs little as we can.');
  await button(dialog, 'Publish').click();
  await expect(admin.getByText(/^Version 2/)).toBeVisible();

  const { page } = await world.demoDevice(/Student/);
  await link(page, 'Read').click();
  await expect(page.getByRole('heading', { name: 'What we keep' })).toBeVisible();
  await button(page, 'I agree').click();
  await expect(page.getByText(/^You agreed on/)).toBeVisible();

  const files = unzipSync((await download(page, button(page, 'Download the data'))).bytes);
  const rowsOf = (table) => JSON.parse(strFromU8(files[`${table}.json`]));
  const [{ name }] = rowsOf('people');
  expect(rowsOf('attendance').length).toBeGreaterThan(20);
  expect(rowsOf('consents')).toContainEqual(expect.objectContaining({ version: 2, agrees: 1 }));

  await button(page, 'Ask for erasure').click();
  await page.getByLabel('Your password').fill(DEMO_PASSWORD);
  await button(page, 'Send the request').click();
  await expect(page.getByText(/^You asked for erasure/)).toBeVisible();

  await admin.reload();
  await chooseAction(admin, name, 'Erase');
  await dialog.getByLabel('Your password').fill(DEMO_PASSWORD);
  await expectUsable(admin);
  await button(dialog, 'Erase for good').click();
  await expect(admin.getByText('The person was erased.')).toBeVisible();

  await link(admin, 'People').click();
  await admin.getByRole('searchbox').fill(name);
  await expect(admin.getByText('Nothing matches')).toBeVisible();

  await page.goto('/');
  await expect(page.getByText('Your login has ended.')).toBeVisible();

  const verdict = await admin.evaluate(() =>
    fetch('/api/v1/ledger/verify', { method: 'POST' }).then((answer) => answer.json()),
  );
  expect(verdict).toMatchObject({ valid: true, problems: [] });
  expect(verdict.entries).toBeGreaterThan(1000);
});

test('a PIN locks the app offline, and using up its tries loses no mark', async ({ world }) => {
  await world.demo();
  const phone = await world.demoDevice(/Teacher/);
  await setPin(phone.page, '271828');
  await expectUsable(phone.page);
  await phone.goOffline();
  await markAmaraAbsent(phone.page);

  await phone.page.reload();
  await expect(lockScreen(phone.page)).toBeVisible();
  expect(await phone.page.content()).not.toMatch(/Amara|Marta|Biology/);
  await typePin(phone.page, '0000');
  await expect(phone.page.getByRole('alert')).toHaveText('That is not the PIN. Tries left: 4.');
  await expectUsable(phone.page);
  await typePin(phone.page, '271828');
  await expect(rollRow(phone.page, 'Amara')).toContainText('Absent');

  // Neither a new start nor another tab gives more tries.
  for (const left of [4, 3, 2, 1]) {
    await phone.context.close();
    await phone.start();
    await phone.page.goto('/');
    await typePin(phone.page, '0000');
    await expect(phone.page.getByRole('alert')).toContainText(`Tries left: ${left}.`);
  }
  const { page } = phone;
  const other = await phone.context.newPage();
  await other.goto('/');
  await typePin(other, '0000');
  for (const tab of [other, page]) {
    await expect(tab.getByRole('alert')).toHaveText('The PIN was wrong too many times.');
    await expect(tab.getByRole('textbox')).toHaveCount(0);
  }
  await expectUsable(page);

  await signOutDespite(page, '26 changes have not reached the server.');
  await other.waitForURL('/sign-in');
  await phone.goOnline();
  await button(page, /Teacher/).click();
  await expectMarksSent(page);
});
