import { readFile } from 'node:fs/promises';
import { button, expect, expectUsable, link, rollRow, test } from '#test/journey';
import { expectMarksSent, markAmaraAbsent } from '#test/unsent';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

const stop = (page) => page.getByRole('heading', { name: 'Check this device’s date' });
const setClock = (page, shift) => page.clock.setSystemTime(Date.now() + shift);

test('a clock that is off gets a notice, and a wrong date stops the app until it takes the server’s time', async ({
  world,
}) => {
  await world.demo();
  const phone = await world.demoDevice(/Teacher/);
  const { page } = phone;
  const notice = page.getByText('This device’s clock is off');
  await expect(notice).toHaveCount(0);

  await setClock(page, 20 * MINUTE);
  await page.reload();
  await expect(notice).toBeVisible();
  await expect(button(page, 'Take roll')).toBeVisible();
  await expectUsable(page);

  await setClock(page, 3 * DAY);
  await page.reload();
  await expect(stop(page)).toBeVisible();
  await expect(link(page, 'Today')).toBeHidden();
  await expectUsable(page);
  await button(page, 'Use the server’s time').click();
  await page.reload();
  await expect(link(page, 'All on the server')).toBeVisible();
  await expect(button(page, 'Take roll')).toBeVisible();

  // With no network, only its owner knows whether the clock was put right while the app was closed.
  await phone.goOffline();
  await page.reload();
  await expect(page.getByText('Which is right?')).toBeVisible();
  await expectUsable(page);
  await button(page, 'Use the server’s time').click();
  await expect(button(page, 'Take roll')).toBeVisible();

  await setClock(page, 0);
  await button(page, 'This device is right').click();
  await expect(stop(page)).toBeHidden();
  await page.reload();
  await expect(button(page, 'Take roll')).toBeVisible();
  await expect(notice).toHaveCount(0);
});

test('a date that goes back offline stops the app until it is set, or the server is reached', async ({ world }) => {
  await world.demo();
  const phone = await world.demoDevice(/Teacher/);
  const { page } = phone;
  await phone.goOffline();
  await markAmaraAbsent(page);

  await setClock(page, -400 * DAY);
  await page.reload();
  await expect(page.getByText('before it last reached the server')).toBeVisible();
  await expect(button(page, /server’s time|is right/)).toHaveCount(0);
  await setClock(page, 0);
  await expect(rollRow(page, 'Amara')).toBeVisible({ timeout: 15_000 });

  await setClock(page, -400 * DAY);
  await page.goto('/');
  await expect(stop(page)).toBeVisible();
  await phone.goOnline();
  await button(page, 'Use the server’s time').click();
  await expectMarksSent(page);
});

test('an outdated app must update, and then sends its queue', async ({ world }) => {
  await world.demo();
  const phone = await world.demoDevice(/Teacher/);
  const { page, network } = phone;
  await phone.goOffline();
  await markAmaraAbsent(page);

  // Until it fetches the new worker, the app looks to the server like one of the protocol before.
  const worker = await readFile('dist/app/service-worker.js', 'utf8');
  let isOld = true;
  network.rewrite = (request, response) => {
    if (isOld && request.headers['adsum-protocol']) request.headers['adsum-protocol'] = '0';
    if (isOld || request.url !== '/service-worker.js') return false;

    return response.writeHead(200, { 'content-type': 'text/javascript' }).end(`${worker}\n// Newer`);
  };
  await phone.goOnline();
  await expect(page.getByRole('heading', { name: 'Update Adsum to go on' })).toBeVisible();
  await expect(rollRow(page, 'Amara')).toBeHidden();
  await expectUsable(page);

  await phone.goOffline();
  await button(page, 'Update').click();
  await expect(page.getByRole('alert')).toContainText('cannot be reached');

  await phone.goOnline();
  isOld = false;
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
  await expect(rollRow(page, 'Amara')).toHaveAccessibleName(/On the server.*Absent/);
});

/** As Chromium on Android has it. Its type outlasts a reload, as a radio's would. */
function fakeConnection() {
  const connection = Object.assign(new EventTarget(), { type: globalThis.sessionStorage?.radio ?? 'cellular' });
  Object.defineProperty(navigator, 'connection', { value: connection });
}

const connectBy = (page, type) =>
  page.evaluate((type) => {
    sessionStorage.radio = navigator.connection.type = type;
    navigator.connection.dispatchEvent(new Event('change'));
  }, type);

test('on mobile data, a device that was told to waits for Wi-Fi unless it is asked', async ({ world }) => {
  await world.demo();
  const { page, context, network } = await world.demoDevice(/Teacher/);
  await page.goto('/device');
  await expect(page.getByText('cannot tell mobile data from Wi-Fi')).toBeVisible();

  await page.evaluate(() => navigator.serviceWorker.ready);
  const [worker] = context.serviceWorkers();
  await worker.evaluate(fakeConnection);
  await context.addInitScript(fakeConnection);
  await page.reload();
  await expect(page.getByText('All on the server')).toBeVisible();
  await page.getByLabel('Do not sync over mobile data').check();
  await expect(page.getByText('Waiting for Wi-Fi')).toBeVisible();
  await expectUsable(page);

  const asked = [];
  network.rewrite = ({ url }) => void asked.push(url);
  await page.goto('/');
  await button(page, 'Take roll').click();
  await rollRow(page, 'Amara').click();
  await expect(link(page, '26 wait for Wi-Fi')).toBeVisible();

  const tag = `outbox ${await page.evaluate(() => localStorage.getItem('adsum.viewer'))}`;
  const wake = (tag) =>
    new Promise((resolve) => {
      const waitUntil = (work) =>
        work.then(
          () => resolve('sent'),
          ({ message }) => resolve(message),
        );
      self.dispatchEvent(Object.assign(new Event('sync'), { tag, waitUntil }));
    });
  expect(await worker.evaluate(wake, tag)).toBe('The outbox waits for Wi-Fi');
  expect(await page.evaluate(() => fetch('/api/v1/people/new/photo?version=1').catch(() => 'held'))).toBe('held');
  expect(asked.filter((url) => /\/(entries|sync|live|photo)\b/.test(url))).toEqual([]);

  await link(page, '26 wait for Wi-Fi').click();
  await button(page, 'Sync now').click();
  await expect(page.getByText('All on the server')).toBeVisible();
  expect(asked.filter((url) => url.includes('/live'))).toEqual([]);

  await page.goBack();
  await rollRow(page, 'Amara').click();
  await expect(link(page, '1 waits for Wi-Fi')).toBeVisible();
  await connectBy(page, 'wifi');
  await expect(link(page, 'All on the server')).toBeVisible();
  await expect.poll(() => asked.some((url) => url.includes('/live'))).toBe(true);
});
