import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { addMinutes } from '#core/time';
import { openContext } from '#platform/server/context';
import { NOW, temporaryDatabase, temporaryFolder } from '#test/server';
import { jobMigrations, jobState, runJobNow, startJobs } from '.';

/** Three servers on one database. */
async function cluster() {
  const [folder, databaseUrl] = [await temporaryFolder(), await temporaryDatabase({ migrated: false })];
  const clock = { now: NOW };
  const errors = [];
  const servers = [];

  for (let count = 0; count < 3; count++) {
    const context = await openContext(folder, jobMigrations, { databaseUrl, now: () => clock.now });
    onTestFinished(() => context.close());
    servers.push(context);
  }

  const start = (context, jobs) => startJobs(context, jobs, { error: (error) => errors.push(error.message) });

  /** Starts them all together at this minute, and stops them once each has looked for work. */
  async function startAllAt(minutes, jobs) {
    clock.now = addMinutes(NOW, minutes);
    const looked = [];
    const stops = servers.map((context, index) => {
      const probe = { name: `probe ${minutes} ${index}`, everyMinutes: 1, run: async () => void looked.push(index) };

      return start(context, [...jobs, probe]);
    });

    await vi.waitFor(() => expect(looked).toHaveLength(servers.length), 10_000);
    await Promise.all(stops.map((stop) => stop()));
  }

  return { servers, clock, errors, start, startAllAt };
}

it('runs a job once in each period, across servers and restarts', async () => {
  const { clock, startAllAt } = await cluster();
  const runs = [];
  const job = { name: 'hourly', everyMinutes: 60, run: async () => void runs.push(clock.now) };

  for (const minutes of [0, 1, 59, 60, 61, 500]) await startAllAt(minutes, [job]);

  expect(runs).toEqual([0, 60, 500].map((minutes) => addMinutes(NOW, minutes)));
});

it('keeps a failure, logs it, and tries again sooner', async () => {
  const { servers, clock, errors, start, startAllAt } = await cluster();
  const run = vi.fn().mockRejectedValueOnce(new Error('disk full'));
  const job = { name: 'daily', everyMinutes: 1440, run };

  const stop = start(servers[0], [job]);
  await vi.waitFor(() => expect(errors).toEqual(['disk full']), 10_000);
  await stop();
  await startAllAt(14, [job]);
  expect(await jobState(servers[1], job)).toEqual({
    isRunning: false,
    dueAt: addMinutes(NOW, 15),
    failure: { at: NOW, cause: 'disk full' },
  });

  await startAllAt(15, [job]);
  expect(run).toHaveBeenCalledTimes(2);
  expect(await jobState(servers[1], job)).toMatchObject({ failure: null, dueAt: addMinutes(clock.now, 1440) });
});

it('leaves a job to the server that runs it, until that claim lapses', async () => {
  const { servers, startAllAt } = await cluster();
  const run = vi.fn().mockReturnValueOnce(new Promise(() => {}));
  const job = { name: 'stuck', everyMinutes: 60, run };
  void runJobNow(servers[0], job);
  await vi.waitFor(() => expect(run).toHaveBeenCalled(), 10_000);

  await startAllAt(4, [job]);
  expect(await runJobNow(servers[1], job)).toBe(false);
  expect(run).toHaveBeenCalledTimes(1);

  await startAllAt(5, [job]);
  expect(run).toHaveBeenCalledTimes(2);
});

it('looks again each minute, and renews the claim of a long run', async () => {
  const { servers, clock, start } = await cluster();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const long = { name: 'long', everyMinutes: 60, run: vi.fn((_context, signal) => once(signal, 'abort')) };
  const quick = { name: 'quick', everyMinutes: 1, run: vi.fn() };
  const stop = start(servers[0], [long, quick]);
  await expect.poll(async () => (await jobState(servers[1], quick)).dueAt).toBe(addMinutes(NOW, 1));

  clock.now = addMinutes(NOW, 4);
  vi.advanceTimersByTime(60_000);
  await expect.poll(() => quick.run.mock.calls.length).toBe(2);

  clock.now = addMinutes(NOW, 8);
  await expect.poll(async () => (await jobState(servers[1], long)).isRunning).toBe(true);
  await stop();
  expect(long.run).toHaveBeenCalledTimes(1);
});

it('waits at a stop for a run that is cut short, which stays due and is no failure', async () => {
  const { servers, errors, start } = await cluster();
  const run = vi.fn((_context, signal) => setTimeout(60_000, undefined, { signal }));
  const job = { name: 'long', everyMinutes: 60, run };
  const stop = start(servers[0], [job]);
  await vi.waitFor(() => expect(run).toHaveBeenCalled(), 10_000);

  await stop();

  expect([await jobState(servers[1], job), errors]).toEqual([{ isRunning: false, dueAt: NOW, failure: null }, []]);
});
