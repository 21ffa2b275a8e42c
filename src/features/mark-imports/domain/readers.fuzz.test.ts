import { expect, it } from 'vitest';
import { fuzz, INSTANT, mutatedRows } from '#test/fuzz';
import { readGrid, readMeeting, readSessionList } from '.';

const CLOCKS = { zone: 'Europe/Madrid', days: new Set(['2026-03-02']) };
const WORDS = ['13', '31', '24', 'PM', '0000-01-01T00:00+01:00', '9999-12-31T23:59-01:00'];

const MEETINGS = [
  'Name|Join time|Leave time|Duration\nAna|03/02/2026 09:00:00 AM|2026-03-02T09:50:00Z|1h 2m',
  'Full name|User action|Timestamp\nAna|Joined|2/3/26, 9:00\nAna|Left|2/3/26, 9:50',
];
const GRID = 'Surname|Name|Groups|2 Mar 2026 9:00 All students|2026-03-29 02:30 A\nGarcía|Ana|A|P (2/2)|late';
const SESSIONS =
  'course|groups|sessiondate|from|to|description|repeaton|repeatevery|repeatuntil\nBIO|A|2026-03-02|9:00|9:50|<p>Cells|Mon|1|2026-03-20';

it.each([
  ["a meeting's report", MEETINGS, (rows) => readMeeting(rows, CLOCKS)?.visits.flatMap(({ span }) => span ?? [])],
  ['a grid', [GRID], (rows) => readGrid(rows, CLOCKS)?.sessions],
  ['a list of sessions', [SESSIONS], (rows) => readSessionList(rows, CLOCKS, 'BIO')?.sessions],
])('reads from %s only real times, or refuses it', (_, samples, parse) =>
  fuzz({
    inputs: mutatedRows(samples, WORDS),
    parse,
    check(spans) {
      const times = spans.flatMap(({ startsAt, endsAt = startsAt }) => [startsAt, endsAt]);

      expect(times.filter((time) => !INSTANT.test(time))).toEqual([]);
    },
    runs: 200,
  }),
);
