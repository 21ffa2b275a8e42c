import { button, expect, expectUsable, link, rollRow, test } from '#test/journey';

test.beforeEach(({ world }) => world.demo());

const refuseEntries = (request, response) => request.url.endsWith('/entries') && response.writeHead(502).end();

test('an unplanned session started offline survives a killed browser and is sent later', async ({ world }) => {
  const phone = await world.demoDevice(/Teacher/);
  await phone.goOffline();

  await button(phone.page, 'Start an unplanned session').click();
  await phone.page.getByRole('dialog').getByLabel('Class').selectOption({ label: 'Chemistry 12' });
  await phone.page.getByLabel('Group').selectOption({ label: 'Lab B' });
  await expectUsable(phone.page);
  await button(phone.page.getByRole('dialog'), 'Take roll').click();
  await rollRow(phone.page, 'Grace Andersen').click();
  await expect(link(phone.page, '14 saved on device')).toBeVisible();
  const roll = phone.page.url();

  // The browser writes its cookies and settings to disk at leisure. Marks don't wait for that.
  await phone.context.close();
  await phone.start();
  await phone.page.goto(roll);
  await rollRow(phone.page, 'Kofi Baptiste').click();
  await expect(link(phone.page, '15 saved on device')).toBeVisible();

  await phone.kill();
  await phone.start();
  await phone.page.goto(roll);
  await expect(button(phone.page, 'Absent 2')).toBeVisible();
  await link(phone.page, '15 saved on device').click();
  await expect(link(phone.page, /Chemistry 12.*15 changes/)).toBeVisible();
  await expectUsable(phone.page);

  await phone.goOnline();
  await expect(phone.page.getByText('All on the server')).toBeVisible();

  const { page } = await world.demoDevice(/Administrator/);
  await page.goto(new URL(roll).pathname);
  await expect(rollRow(page, 'Kofi Baptiste')).toContainText('Absent');
});

test('queued marks outlast an ended login, and never go out under the next person’s', async ({ world }) => {
  const phone = await world.demoDevice(/Teacher/);
  const { page } = phone;

  await phone.context.clearCookies();
  await button(page, 'Take roll').click();
  await rollRow(page, 'Amara').click();
  await expect(link(page, '26 saved on device')).toBeVisible();
  await expect(page.getByText('Your login has ended.')).toBeVisible();

  await link(page, 'Sign in').click();
  await button(page, /Administrator/).click();
  await expect(link(page, 'All on the server')).toBeVisible();
  await expect(button(page, 'Take roll')).toBeVisible();

  await link(page, 'Account').click();
  await button(page, 'Sign out').click();
  await button(page, /Teacher/).click();
  await link(page, 'Continue roll').click();
  await expect(rollRow(page, 'Amara')).toHaveAccessibleName(/On the server.*Absent/);
});

test('the app still comes to open offline when the network fails during its download', async ({ world }) => {
  await world.demo();
  const phone = await world.device();
  const { page, network } = phone;
  let refused = 0;
  network.rewrite = (request, response) =>
    request.url.endsWith('.wasm') && refused++ === 0 && response.writeHead(503).end();

  await page.goto('/');
  await button(page, /Teacher/).click();
  await expect(link(page, 'All on the server')).toBeVisible();
  await phone.goOffline();
  await page.reload();

  await expect(button(page, 'Take roll')).toBeVisible();
  expect(refused).toBeGreaterThan(1);
});

test('queued marks outlast an update of the app, and signing out', async ({ world }) => {
  const phone = await world.demoDevice(/Teacher/);
  const { page, network } = phone;
  await phone.installed();
  await page.reload();

  const worker = await (await fetch(`${world.server.origin}/service-worker.js`)).text();
  network.rewrite = (request, response) =>
    request.url === '/service-worker.js'
      ? response.writeHead(200, { 'content-type': 'text/javascript' }).end(`${worker}\n// The next version.`)
      : refuseEntries(request, response);

  await button(page, 'Take roll').click();
  await rollRow(page, 'Amara').click();
  await expect(link(page, '26 saved on device')).toBeVisible();
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(button(page, 'Update')).toBeVisible();
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
  await expect(rollRow(page, 'Amara')).toHaveAccessibleName(/Saved on this device.*Absent/);

  await page.goto('/account');
  await button(page, 'Sign out').click();
  await expect(page.getByText('26 changes have not reached the server.')).toBeVisible();
  await button(page.getByRole('dialog'), 'Sign out').click();
  await expect(button(page, /Teacher/)).toBeVisible();

  network.rewrite = undefined;
  await button(page, /Teacher/).click();
  await expect(link(page, 'All on the server')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Now' })).toContainText('Absent 1');
});

test('over plain HTTP the roll works, and the app says what does not', async ({ world }) => {
  const { page } = await world.demoDevice(/Teacher/, { host: 'school.test' });

  await expect(page.getByText('This address does not use HTTPS')).toBeVisible();
  await button(page, 'Take roll').click();
  await button(page, /history of Amara/).click();
  await page.getByLabel('Note', { exact: true }).fill('Dentist');
  await button(page.getByRole('dialog'), 'Excused').click();

  await expect(rollRow(page, 'Amara')).toHaveAccessibleName(/On the server.*Dentist Excused/);
});
