import fc from 'fast-check';
import { expect, it } from 'vitest';
import { GTFS, gtfsZip } from '#test/campus';
import { fuzz, mutatedText } from '#test/fuzz';
import { readGtfs } from './read-gtfs';

/** JSON would store these as null. */
function unsoundNumbers(value) {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [value];

  return value instanceof Object ? Object.values(value).flatMap(unsoundNumbers) : [];
}

it('reads a feed with one damaged file as stops on the globe and real times, or refuses it', () =>
  fuzz({
    inputs: fc.oneof(
      ...Object.entries(GTFS).map(([name, text]) => mutatedText([text]).map((file) => ({ [name]: file }))),
    ),
    parse: (changes) => readGtfs(Buffer.from(gtfsZip(changes)), 'Europe/Madrid'),
    check(feed) {
      expect(unsoundNumbers(feed)).toEqual([]);
      expect(feed.stops.filter(({ position: [north, east] }) => Math.abs(north) > 90 || Math.abs(east) > 180)).toEqual(
        [],
      );
    },
    runs: 100,
  }));
