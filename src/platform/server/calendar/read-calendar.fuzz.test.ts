import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fuzz, INSTANT, mutatedText } from '#test/fuzz';
import { calendar, component, event, read, weekly } from './calendars.fixture';
import { MAX_OCCURRENCES } from './limits';

const CAMPUS = component(
  'VTIMEZONE',
  'TZID:Campus',
  component('STANDARD', 'DTSTART:20201025T030000', 'TZOFFSETTO:+0100', 'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10'),
);
const CALENDARS = [
  calendar(
    weekly('EXDATE:20260323', 'RDATE:20260501T090000Z/PT2H'),
    event('UID:maths', 'RECURRENCE-ID;RANGE=THISANDFUTURE:20260330T070000Z', 'DTSTART:20260331T100000', 'SEQUENCE:1'),
  ),
  calendar(CAMPUS, event('DTSTART;TZID=Campus:20260302T090000', 'DURATION:P1W', 'SUMMARY:Lab\\, wet\r\n  room')),
];

const TIMES = ['00000101', '00000101T000000', '19691231T235959Z', '20260329T023000', '20280229', '99991231T235959'];
const LINES = [
  ...['DTSTART', 'DTEND', 'RDATE', 'EXDATE', 'RECURRENCE-ID', 'DTEND;TZID=America/Lima', 'RDATE;TZID=Nowhere'].flatMap(
    (name) => TIMES.map((time) => `${name}:${time}`),
  ),
  ...['P400000W', 'PT0S', '-P1D'].map((length) => `DURATION:${length}`),
  ...[
    'FREQ=YEARLY;INTERVAL=4000;COUNT=3',
    'FREQ=MONTHLY;BYDAY=MO,-1FR;BYSETPOS=-1;COUNT=3',
    'FREQ=YEARLY;BYWEEKNO=53;COUNT=2',
    'FREQ=DAILY;UNTIL=00010101',
    'FREQ=WEEKLY',
  ].map((rule) => `RRULE:${rule}`),
];

function expectSoundOccurrences({ occurrences }) {
  const isSound = ({ startsAt, endsAt }) => INSTANT.test(startsAt) && INSTANT.test(endsAt) && startsAt <= endsAt;
  const starts = occurrences.map(({ startsAt }) => startsAt);

  expect(occurrences.length).toBeLessThanOrEqual(MAX_OCCURRENCES);
  expect(occurrences.filter((occurrence) => !isSound(occurrence))).toEqual([]);
  expect(starts).toEqual(starts.toSorted());
  expect(new Set(occurrences.map(({ key }) => key)).size).toBe(occurrences.length);
}

it('reads a damaged calendar as sound occurrences, or refuses it', () =>
  fuzz({
    inputs: mutatedText(CALENDARS, ['\r\nBEGIN:VEVENT\r\n', '\r\n ', 'DAILY', 'UNTIL', 'BYSETPOS', ';TZID=']),
    parse: (text) => read(Buffer.from(text), { to: '2027-01-01' }),
    check: expectSoundOccurrences,
    runs: 300,
  }));

it('reads events of any dates and rules as sound occurrences, or refuses them', () => {
  const lines = fc.array(fc.noBias(fc.constantFrom(...LINES)), { maxLength: 5 });
  const events = lines.map((chosen) => event('UID:a', ...chosen, 'DTSTART:20260302T090000'));

  return fuzz({
    inputs: fc.array(events, { minLength: 1, maxLength: 3 }).map((all) => all.join('')),
    parse: read,
    check: expectSoundOccurrences,
    runs: 200,
  });
});
