// Replays recorded signal strengths through the beacon filter and its calibration. See docs/bluetooth.md.
// Usage: tsx bench/signal.ts WALL.csv DISTANCE.csv, with the columns named below.
import { readFileSync } from 'node:fs';
import { groupBy } from '#core/collections';
import { BURST_MS, calibrate, smoother } from '#features/beacons/domain';

if (process.argv.length !== 4) {
  console.error('Name two files: readings in a room and through a wall, and readings by distance.');
  process.exit(1);
}

function readCsv(file) {
  const [headings, ...lines] = readFileSync(file, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));

  return lines.map((cells) => Object.fromEntries(headings.map((heading, place) => [heading, cells[place]])));
}

const [wall, distance] = process.argv.slice(2).map(readCsv);

/** `log` is one phone in one place, `fold` what is left out of a calibration, and `place` inside, outside or neither. */
const RECORDINGS = {
  'same room or behind a wall': wall.map((row) => ({
    ...{
      log: [row.environment, row.rotation_deg, row.phone].join(),
      fold: row.rotation_deg,
      seconds: Number(row.seconds),
    },
    ...{ rssi: Number(row.rssi_dbm), place: row.environment === 'same_room' ? 'inside' : 'outside' },
  })),
  'within 6 m or beyond 10 m': distance.map((row) => ({
    ...{
      log: [row.track, row.sensor].join(),
      fold: row.track,
      seconds: Number(row.unix_time),
      rssi: Number(row.rssi_dbm),
    },
    place: (row.distance_m <= 6 && 'inside') || (row.distance_m >= 10 && 'outside'),
  })),
};

/** One sample for each burst that lies in one place. The recordings are short, so bursts follow with no rest. */
function smoothed(readings) {
  return [...groupBy(readings, ({ log }) => log).values()].flatMap((log) => {
    const smooth = smoother();
    const bursts = groupBy(log, ({ seconds }) => Math.floor((1000 * (seconds - log[0].seconds)) / BURST_MS));

    return [...bursts.values()].map((burst) => ({
      ...burst[0],
      rssi: smooth(burst.map(({ rssi }) => rssi)),
      place: burst.every(({ place }) => place === burst[0].place) && burst[0].place,
    }));
  });
}

/** Each sample is judged by a calibration that did not see its fold. */
function rates(samples, leastKept) {
  const strengths = (some, wanted) => some.filter(({ place }) => place === wanted).map(({ rssi }) => rssi);
  const judged = [...groupBy(samples, ({ fold }) => fold)].flatMap(([fold, own]) => {
    const others = samples.filter((sample) => sample.fold !== fold);
    const { minimumRssi } = calibrate(strengths(others, 'inside'), strengths(others, 'outside'), leastKept);

    return own.map(({ place, rssi }) => ({ place, rssi: rssi - minimumRssi }));
  });
  const [inside, outside] = ['inside', 'outside'].map((place) => strengths(judged, place));
  const [kept, admitted] = [inside, outside].map(
    (margins) => (100 * margins.filter((margin) => margin >= 0).length) / margins.length,
  );

  return {
    samples: inside.length + outside.length,
    'inside kept %': Math.round(kept),
    'outside let in %': Math.round(admitted),
    'balanced accuracy %': Math.round((kept + 100 - admitted) / 2),
  };
}

console.table(
  Object.entries(RECORDINGS).flatMap(([question, readings]) => [
    { question, by: 'one reading', ...rates(readings, 0) },
    { question, by: 'the filter, best parting', ...rates(smoothed(readings), 0) },
    { question, by: 'the filter, as the app calibrates', ...rates(smoothed(readings)) },
  ]),
);
