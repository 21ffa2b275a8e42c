// Makes the README's picture from the demo.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '#test/browser';
import { startCommand } from '#test/command';
import { ZONE } from '#test/journey';

const data = mkdtempSync(path.join(tmpdir(), 'adsum-screenshots-'));
const server = await startCommand(['demo', '--port', '0', '--data', data], /one click/, {
  env: { ...process.env, TZ: ZONE },
});
const browser = await chromium.launch(await launchOptions());

try {
  const page = await browser.newPage({
    baseURL: server.origin,
    viewport: { width: 390, height: 760 },
    locale: 'en-GB',
    timezoneId: ZONE,
    deviceScaleFactor: 1.5,
  });
  const pictures = [];

  async function capture() {
    await page.waitForTimeout(1000);
    pictures.push(`<img height="570" src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`);
  }

  await page.goto('/');
  await page.getByRole('button', { name: /Teacher/ }).click();
  await page.getByText('All on the server').waitFor();
  await capture();

  await page.getByRole('button', { name: 'Take roll' }).click();
  for (const row of [1, 4, 4]) await page.locator('[data-person]').nth(row).click();
  await capture();

  await page.setViewportSize({ width: 1100, height: 760 });
  await page.goto('/classes');
  await page.getByRole('link', { name: /^Biology 11A.*people/ }).click();
  await page.getByRole('link', { name: 'Report' }).click();
  await capture();

  const sheet = await browser.newPage({ viewport: { width: 1510, height: 618 } });
  await sheet.setContent(`
    <style>img { border-radius: 18px; box-shadow: 0 4px 18px #1c255e55 }</style>
    <body style="display: flex; gap: 24px; margin: 24px; background: #dfe4fa">${pictures.join('')}</body>`);
  await sheet.screenshot({ path: 'docs/screens.png' });
} finally {
  await browser.close();
  await server.stop();
  rmSync(data, { recursive: true });
}
