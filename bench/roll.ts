// How much slower a tap is in a roll of 500 than in one of 40, by hand and by card, in one run, with the processor slowed four times as on a cheap phone.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '#test/browser';
import { CLI, startCommand } from '#test/command';

const SIZES = [40, 500];
const TAPS = 21;

const data = mkdtempSync(path.join(tmpdir(), 'adsum-bench-'));
const adsum = (...args) => JSON.parse(execFileSync(process.execPath, [CLI, ...args, '--data', data, '--json']));

function addClass(size) {
  const list = path.join(data, 'list.csv');
  writeFileSync(
    list,
    ['ID,Name', ...Array.from({ length: size }, (_, index) => `${size}-${index},Student Number${index}`)].join('\n'),
  );
  adsum('import', 'roster', list, '--class', `C${size}`);

  return adsum(
    'sessions',
    'add',
    '--class',
    `C${size}`,
    '--start',
    '2030-01-07T09:00',
    '--minutes',
    '50',
    '--weekly-until',
    '2030-01-14',
  ).sessions.map(({ id }) => id);
}

/** In the page: from a click until the frame after the row shows a new status. */
async function timeTap(index) {
  const row = document.querySelectorAll('[data-person]')[index];
  const [before, start] = [row.dataset.tone, performance.now()];

  row.querySelector('button').click();
  while (row.dataset.tone === before) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));

  return performance.now() - start;
}

/** In the page: from a reader's report until the frame after the name shows, by when the mark is saved. */
async function timeCard([size, index]) {
  const panel = document.querySelector('[aria-live="assertive"]');
  const start = performance.now();

  globalThis.readCard({ text: `${size}-${index},STUDENT` });
  while (!panel.textContent.includes(`Number${index} Present`)) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));

  return performance.now() - start;
}

async function medianOf(page, time) {
  const taps = [];
  for (let index = 0; index < TAPS; index++) {
    await page.waitForTimeout(index === 0 ? 4000 : 700);
    taps.push(await time(index));
  }

  return taps.sort((a, b) => a - b)[Math.floor(TAPS / 2)];
}

async function measureCards(page, sessionId, size) {
  await page.goto(`/taps/${sessionId}`);
  await page.getByRole('button', { name: 'Start with cards' }).click();
  await page.getByText('Tap your card').waitFor();
  await page.context().setOffline(true);

  return medianOf(page, (index) => page.evaluate(timeCard, [size, index])).finally(() =>
    page.context().setOffline(false),
  );
}

async function measureRoll(page, sessionId) {
  await page.goto(`/roll/${sessionId}`);
  await page.getByRole('button', { name: 'All present' }).click();
  await page.locator('[data-person][data-tone="green"]').first().waitFor();

  return medianOf(page, (index) => page.evaluate(timeTap, index));
}

const sessionIds = SIZES.map(addClass);
const server = await startCommand(['serve', '--port', '0', '--data', data], /set-up#\S+\n/);
const browser = await chromium.launch(await launchOptions());

try {
  const page = await browser.newPage({ baseURL: server.origin, viewport: { width: 390, height: 844 }, locale: 'en' });
  await page.goto(server.printed.match(/\/set-up#\S+/)[0]);
  await page.getByLabel('A school').check();
  for (const label of ['Name of the school', 'Given name', 'User name', 'Password'])
    await page.getByLabel(label).fill('benchmark');
  await page.getByRole('button', { name: 'Start using Adsum' }).click();
  await page.getByText('All on the server').waitFor();
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });

  await page.addInitScript('globalThis.adsumCardReader = { async listen(onRead) { globalThis.readCard = onRead; } }');

  const rows = [];
  for (const [index, [first, second]] of sessionIds.entries())
    rows.push({
      people: SIZES[index],
      hand: await measureRoll(page, first),
      card: await measureCards(page, second, SIZES[index]),
    });

  console.table(
    rows.map(({ people, hand, card }) => ({
      people,
      'by hand (ms)': Math.round(hand),
      ratio: Number((hand / rows[0].hand).toFixed(2)),
      'by card, offline (ms)': Math.round(card),
      'card to hand': Number((card / hand).toFixed(2)),
    })),
  );
} finally {
  await browser.close();
  await server.stop();
  rmSync(data, { recursive: true });
}
