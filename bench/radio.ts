// The Bluetooth protocols in simulated air and virtual time. See docs/bluetooth.md.
import { beaconSession, radioClass } from '#test/radio-class';

const RUNS = 200;
const CROWD_RUNS = 10;

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const seconds = (milliseconds) => Number((milliseconds / 1000).toFixed(1));
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

async function joinTimes(seed, size, air) {
  const { clock, student, random } = radioClass({ seed, air });
  const students = seeds(size).map(() => student({ metres: 1 + 11 * random() }));
  await clock.run(Promise.all(students.map((one) => one.join())));

  return students.map(({ answers }) => answers[0]?.afterMs ?? Infinity);
}

for (const chunkBytes of [20, 182]) {
  const [alone, crowds] = [[], []];
  for (const seed of seeds(RUNS)) alone.push(...(await joinTimes(seed, 1, { chunkBytes })));
  for (const seed of seeds(CROWD_RUNS)) crowds.push(Math.max(...(await joinTimes(seed, 100, { chunkBytes }))));

  console.log(`MTU ${chunkBytes + 3}:`, {
    'one student, median s': seconds(quantile(alone, 0.5)),
    'within 3 s': alone.filter((time) => time < 3000).length / RUNS,
    'slowest s': seconds(quantile(alone, 1)),
    'the last of 100, median s': seconds(quantile(crowds, 0.5)),
    'the last of 100, slowest s': seconds(quantile(crowds, 1)),
  });
}

const { clock, student, desk, phone } = radioClass({ rounds: 4 });
const one = student();
await clock.run(Promise.all([one.join(), desk]));

console.log('Radio on, in minutes:', {
  'a student, four rounds': seconds(one.onMs / 60),
  'a teacher, four rounds': seconds(phone.onMs / 60),
  'a student, four hours of beacon': seconds((await beaconSession({ minutes: 240 })).phone.onMs / 60),
});
