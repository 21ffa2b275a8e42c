import { mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, chromium, expect } from '@playwright/test';
import { launchOptions } from './browser';
import { startCommand } from './command';
import { startNetwork } from './network';

export { expect };

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 800 }, hasTouch: false, isMobile: false };

/** A zone in which it is about noon, so that no journey runs across midnight. The signs of these names are inverted. */
const hoursPastNoon = new Date().getUTCHours() - 12;
export const ZONE = `Etc/GMT${hoursPastNoon < 0 ? '' : '+'}${hoursPastNoon}`;

/** A browser with a profile on disk and a network of its own, which can be closed and opened again. */
async function openDevice(server, profile, { host = '127.0.0.1', args = [], ...options }, errors) {
  const network = await startNetwork(server.origin);
  const origin = `http://${host}:${network.port}`;
  const settings = { ...PHONE, locale: 'en-GB', timezoneId: ZONE, baseURL: origin, ...options };
  const launch = await launchOptions([`--host-resolver-rules=MAP ${host} 127.0.0.1`, ...args]);

  const device = {
    network,
    origin,
    profile,
    async start() {
      device.context = await chromium.launchPersistentContext(profile, { ...launch, ...settings });
      device.context.setDefaultTimeout(15_000);
      device.context.on('weberror', (failure) => errors.push(failure.error().stack));
      device.context.on(
        'console',
        (message) => /Content Security Policy|^No text for/.test(message.text()) && errors.push(message.text()),
      );
      await device.context.setOffline(!network.isUp);
      [device.page] = device.context.pages();
    },
    /** Ends the browser with no chance to tidy up, as a flat battery would. */
    async kill() {
      const session = await device.context.browser().newBrowserCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      const closed = new Promise((resolve) => device.context.once('close', resolve));

      process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
      await closed;
    },
    /** Waits until the whole app is downloaded, which is no single step and takes as long as the machine needs. */
    installed: () =>
      device.page.waitForFunction(() => !isSecureContext || navigator.serviceWorker.controller, null, {
        timeout: 60_000,
      }),
    async goOffline() {
      if (!options.serviceWorkers) await device.installed();
      network.cut();
      await device.context.setOffline(true);
    },
    async goOnline() {
      network.isUp = true;
      await device.context.setOffline(false);
    },
  };
  await device.start();

  return device;
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async world({}, use, testInfo) {
    const folder = await mkdtemp(path.join(tmpdir(), 'adsum-journey-'));
    const data = path.join(folder, 'data');
    const clockFile = path.join(folder, 'clock');
    const devices = [];
    const errors = [];

    const environment = (env) => ({
      ...process.env,
      ...env,
      TZ: ZONE,
      CLOCK_SHIFT_FILE: clockFile,
      NODE_OPTIONS: `--import ${new URL('shifted-clock.js', import.meta.url)}`,
    });

    async function run(command, ready, env) {
      world.server = await startCommand([command, '--host', '127.0.0.1', '--port', '0', '--data', data], ready, {
        env: environment(env),
      });
    }

    const world = {
      folder,
      data,
      /** Sets how far the server's clock is from the real one. Devices follow it when they next sync. */
      async shiftClock(milliseconds) {
        await writeFile(`${clockFile}.next`, String(Math.round(milliseconds)));
        await rename(`${clockFile}.next`, clockFile);
      },
      serve: (env) => run('serve', /set-up#\S+\n/, env),
      setUpPath: () => world.server.printed.match(/\/set-up#\S+/)[0],
      demo: (env) => run('demo', /one click/, env),

      /** Starts the stopped demo again, at its address and with its data. */
      async resume() {
        const args = [
          'serve',
          '--host',
          '127.0.0.1',
          '--port',
          new URL(world.server.origin).port,
          '--data',
          path.join(data, 'demo'),
        ];
        world.server = await startCommand(args, /is at \S+\n/, { env: environment() });
      },
      async device(options = {}) {
        devices.push(await openDevice(world.server, path.join(folder, `profile-${devices.length}`), options, errors));
        return devices.at(-1);
      },
      /** A device on which someone has signed in to the demo with one click. */
      async demoDevice(role, options) {
        const device = await world.device(options);
        await device.page.goto('/');
        await device.page.getByRole('button', { name: role }).click();
        await expect(device.page.getByRole('link', { name: /All on the server|Todo en el servidor/ })).toBeVisible();

        return device;
      },
    };

    await world.shiftClock(0);
    await use(world);

    for (const [index, { page, context, network }] of devices.entries()) {
      const failed = testInfo.status !== testInfo.expectedStatus;
      if (failed)
        await page.screenshot({ path: testInfo.outputPath(`device-${index}.png`), timeout: 5000 }).catch(() => {});
      await context.close();
      network.stop();
    }
    await world.server?.stop();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    expect(errors).toEqual([]);
  },
});

/** No WCAG 2.1 AA violation that axe can find, and no sideways scrolling. */
export async function expectUsable(page) {
  await expect(page.getByRole('status', { name: /Loading|Cargando/ })).toHaveCount(0);
  await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== 'running'));

  // Sending axe again, and describing what passed, would each take longer than the checks.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  const { violations } = await new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze();

  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

/** Its click ends once the next screen is there. The last one may have a control of the same name. */
export function link(page, name) {
  const found = page.getByRole('link', { name, exact: typeof name === 'string' });
  const click = found.click.bind(found);

  return Object.assign(found, {
    async click(options) {
      await click(options);
      await found.page().locator('body[aria-busy]').waitFor({ state: 'detached' });
    },
  });
}

/** The part of a roll's row that a tap marks. */
export const rollRow = (page, name) => page.locator('[data-person] > button:first-child', { hasText: name });

export async function chooseAction(page, of, action) {
  await button(page, new RegExp(`^Actions for .*${of}`))
    .first()
    .click();
  await button(page.getByRole('dialog'), action).click();
}

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);

  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

export async function openSecurity(page) {
  await link(page, 'Account').click();
  await link(page, /^Sign-in and devices/).click();
}

/** Makes the first account, whose name, user name and password are all "riverside". */
export async function setUp(page, world, purpose) {
  await page.goto(world.setUpPath());
  await page.getByRole('radio', { name: new RegExp(`^${purpose}`) }).check();
  for (const label of [/^Name of the/, 'Given name', 'User name', 'Password'])
    await page.getByLabel(label).fill('riverside');
  await button(page, 'Start using Adsum').click();
}
