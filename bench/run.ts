// Drives the built server over HTTP on loopback, with full durability and authorisation. See docs/performance.md.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startCluster } from '#test/postgres';
import { measureCosts, TARGETS } from './costs';
import { backlogs, checkInRush, manyStreams, signInBurst } from './crowds';
import { eventRush } from './event';
import { install } from './installation';
import { appOpening } from './opening';

const { values: options } = parseArgs({
  options: {
    students: { type: 'string', default: '2000,20000' },
    devices: { type: 'string', default: '10000' },
    parts: { type: 'string', default: 'costs,commands,opening,crowds,event' },
    postgres: { type: 'boolean' },
  },
});

/** Node gives back what starting took only once it has been idle for a while. */
const SETTLING_MS = 30_000;

const round = (value, digits = 0) => Number(value.toFixed(digits));

const PARTS = {
  async costs(schools) {
    const results = await measureCosts(schools);
    const rows = Object.entries(results).flatMap(([work, bySize]) =>
      bySize.map(({ cost, time, rate }, index) => ({
        work,
        students: schools[index].students,
        cost: round(cost, 1),
        'at most': TARGETS[work] ?? '',
        ratio: round(cost / bySize[0].cost, 2),
        ms: round(time, 2),
        'yardstick a second': round(rate),
      })),
    );
    console.table(rows);
  },

  commands(schools) {
    const lines = ['ledger export --out ledger', 'verify ledger', 'verify', 'backup backup'];
    const rows = lines.flatMap((command) =>
      schools.map(({ students, measureCommand }) => {
        const { seconds, megabytes } = measureCommand(command);

        return { command, students, seconds: round(seconds, 1), 'peak MB': round(megabytes) };
      }),
    );
    console.table(rows);
  },

  async opening([school]) {
    console.log('The installed app opens in', await appOpening(school));
  },

  async event([school]) {
    console.table(await eventRush(school));
  },

  async crowds([school]) {
    console.log('1,000 check-ins in 10 s:', await checkInRush(school));
    console.log('2,000 live streams:', await manyStreams(school));
    console.log('200 sign-ins at once:', await signInBurst(school));
    console.log(`${options.devices} devices with a day's backlog:`, await backlogs(school, Number(options.devices)));
  },
};

const cluster = options.postgres ? await startCluster({ durable: true }) : undefined;
const schools = [];

try {
  for (const students of options.students.split(',').map(Number)) {
    const school = await install(students, await cluster?.createDatabase());
    schools.push(school);
    console.log(
      `${students} students, ${school.marks} marks: starts in ${round(school.startUp)} ms and ${round(school.memory())} MB`,
    );

    await sleep(SETTLING_MS);
    console.log(`It idles in ${round(school.memory())} MB`);
  }

  for (const part of options.parts.split(',')) await PARTS[part](schools);
} finally {
  for (const school of schools) await school.remove();
  await cluster?.stop();
}
