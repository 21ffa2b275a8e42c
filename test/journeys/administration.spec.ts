import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { button, chooseAction, DESKTOP, download, expect, expectUsable, link, test } from '#test/journey';

test('a student reports a problem, and hears of the answer and of maintenance', async ({ world }) => {
  await world.demo();
  const student = (await world.demoDevice(/Student/)).page;
  const admin = (await world.demoDevice(/Administrator/, DESKTOP)).page;
  const dialog = admin.getByRole('dialog');

  await link(student, 'Account').click();
  await link(student, /^Help/).click();
  await student.getByLabel('What went wrong').fill('My <b>timetable</b> is empty');
  await button(student, 'Send').click();
  await expect(student.getByText('waiting for an answer')).toBeVisible();

  await admin.reload();
  await link(admin, /^Inbox, \d+ unread/).click();
  await link(admin, 'Open').first().click();
  await button(admin, 'Answer').first().click();
  await expect(dialog).toContainText('My <b>timetable</b> is empty');
  await dialog.getByLabel('Your answer').fill('It is mended now.');
  await button(dialog, 'Send').click();
  await expect(dialog).toHaveCount(0);

  await link(admin, 'Settings').click();
  await link(admin, /^Announcements/).click();
  await button(admin, 'New announcement').click();
  await dialog.getByLabel('Subject').fill('New disks');
  await dialog.getByLabel('It is maintenance').check();
  await dialog.getByLabel('Begins').fill('2099-01-03T20:00');
  await dialog.getByLabel('Ends').fill('2099-01-03T21:00');
  await expectUsable(admin);
  await button(dialog, 'Send').click();
  await expect(dialog).toHaveCount(0);

  await student.goto('/');
  await expect(student.getByRole('status').filter({ hasText: 'New disks' })).toContainText('3 Jan 2099');
  await link(student, /^Inbox, \d+ unread/).click();
  await expect(student.getByText('It is mended now.')).toBeVisible();
  await link(student, 'Today').click();
  await expect(link(student, 'Inbox')).toBeVisible();
});

test('a browser subscribes to push, and its service worker shows what arrives', async ({ world }) => {
  const endpoint = 'https://push.invalid/one';
  await world.demo({ ADSUM_PUSH_ORIGINS: endpoint });

  const { page, context, origin } = await world.demoDevice(/Student/, { permissions: ['notifications'] });
  const { x, y } = generateKeyPairSync('ec', { namedCurve: 'P-256' }).publicKey.export({ format: 'jwk' });
  const p256dh = Buffer.concat([Buffer.from([4]), Buffer.from(x, 'base64url'), Buffer.from(y, 'base64url')]).toString(
    'base64url',
  );

  // It stands in for the browser's call to its push service. Nothing is sent to this endpoint.
  await page.addInitScript(
    (subscription) => {
      PushManager.prototype.subscribe = async () => {
        PushManager.prototype.getSubscription = async () => subscription;
        return { toJSON: () => subscription };
      };
    },
    { endpoint, keys: { p256dh, auth: randomBytes(16).toString('base64url') } },
  );
  await page.goto('/account/notifications');
  const reminding = page.waitForResponse(/push\/reminders/, { timeout: 60_000 });
  await button(page, 'Turn on').click();
  await expect(page.getByText('This device shows notifications')).toBeVisible();

  const left = await reminding;
  expect([left.status(), left.request().postDataJSON().reminders[0].body]).toEqual([
    200,
    expect.stringMatching(/^(Class|Exam|Event|Due) · /),
  ]);

  const session = await context.newCDPSession(page);
  const updated = new Promise((resolve) =>
    session.on('ServiceWorker.workerRegistrationUpdated', ({ registrations: [one] }) => one && resolve(one)),
  );
  await session.send('ServiceWorker.enable');

  const data = JSON.stringify({ title: 'Hello', body: 'Text', link: '/inbox' });
  const { registrationId } = await updated;

  const shown = () =>
    page.evaluate(async () =>
      (await (await navigator.serviceWorker.ready).getNotifications()).map(({ title, data }) => [title, data]),
    );

  // Delivery has no end to wait for, and Chromium may drop a notification if the list is read while it is being shown.
  await expect(async () => {
    await session.send('ServiceWorker.deliverPushMessage', { origin, registrationId, data });
    await page.waitForTimeout(1000);
    expect(await shown()).toContainEqual(['Hello', '/inbox']);
  }).toPass({ timeout: 30_000 });
});

test('an administrator approves a sign-up, switches an area off, and finds both in the audit log', async ({
  world,
}) => {
  await world.demo();
  const { page } = await world.demoDevice(/Administrator/, DESKTOP);

  await link(page, 'Settings').click();
  await page.getByLabel('Messages to the administrators').uncheck();
  await button(page.locator('form', { hasText: 'Switched on' }), 'Save').click();
  await expect(link(page, /^Messages/)).toHaveCount(0);

  await page.locator('input[type=file]').setInputFiles('src/main/app/public/icon-512.png');
  await expect(page.getByRole('navigation').locator('img')).toHaveJSProperty('naturalWidth', 192);
  await expect(page.getByRole('navigation').locator('img')).toHaveAttribute('src', /logos/);

  await link(page, /^Access/).click();
  await link(page, 'Requests for an account').click();
  await button(page, 'Approve').click();
  await expect(page.getByRole('dialog')).toContainText('/join#');

  await page.goto('/settings/audit');
  await page.getByRole('searchbox').fill('noor');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Sign-up approved · Noor Visser/]);
  await page.getByRole('searchbox').fill('areas');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Language or areas set/]);
  await button(page, 'Check the log').click();
  await expect(page.getByText('The chain is unbroken.')).toBeVisible();

  await button(page, 'Export').click();
  expect((await download(page, button(page, 'Excel'))).name).toMatch(/^Audit log .*\.xlsx$/);

  await page.goto('/settings/statistics');
  await expect(page.getByRole('img', { name: /^People who used the app/ })).toBeVisible();
  expect((await download(page, button(page, 'Download for Excel'))).name).toMatch(/^Statistics .*\.xlsx$/);

  await page.goto('/settings/data-protection');
  await chooseAction(page, '', 'Decline');
  await page.getByLabel('Why').fill('You are still enrolled.');
  await button(page.getByRole('dialog'), 'Decline').click();
  await expect(page.getByText('Nobody is waiting.')).toBeVisible();
});
