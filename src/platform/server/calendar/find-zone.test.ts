import { expect, test } from 'vitest';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { calendar, component, event, read, refusal, starts } from './calendars.fixture';
import { exactZone } from './zone-names';

const nineInJuly = (zone) => event(`DTSTART;TZID=${zone}:20260706T090000`);
const mondays = (zone) => event(`DTSTART;TZID=${zone}:20260323T090000`, 'RRULE:FREQ=WEEKLY;COUNT=2');

const observance = (name, start, from, to, ...lines) =>
  component(name, `DTSTART:${start}`, `TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, ...lines);
const fixed = (id, offset) =>
  component('VTIMEZONE', `TZID:${id}`, observance('STANDARD', '19700101T000000', offset, offset));
const european = (id) =>
  component(
    'VTIMEZONE',
    `TZID:${id}`,
    observance('STANDARD', '16010101T030000', '+0200', '+0100', 'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10'),
    observance('DAYLIGHT', '16010101T020000', '+0100', '+0200', 'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3'),
  );

test.each([
  ['America/New_York', 'America/New_York', '13:00'],
  ['america/new_york', 'America/New_York', '13:00'],
  ['/mozilla.org/20070129_1/Europe/Lisbon', 'Europe/Lisbon', '08:00'],
  ['/freeassociation.sourceforge.net/Tzfile/America/Argentina/Salta', 'America/Argentina/Salta', '12:00'],
  ['Romance Standard Time', 'Europe/Paris', '07:00'],
  ['GMT Standard Time', 'Europe/London', '08:00'],
  ['Mountain Standard Time (Mexico)', 'America/Mazatlan', '16:00'],
  ['"(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna"', 'Europe/Amsterdam', '07:00'],
  ['(UTC+01:00) Bruselas, Copenhague, Madrid, París', 'Europe/Madrid', '07:00'],
  ['"(GMT-05.00) Eastern Time (US & Canada)"', 'America/New_York', '13:00'],
  ['Pacific Time (US & Canada)', 'America/Los_Angeles', '16:00'],
  ['"(UTC) Dublin, Edinburgh, Lisbon, London"', 'Europe/Dublin', '08:00'],
  ['"(UTC+05:30) Chennai, Kolkata, Mumbai, New Delhi"', 'Asia/Kolkata', '03:30'],
  ['"GMT+05:30"', 'Asia/Tokyo', '03:30'],
  ['UTC', 'Asia/Tokyo', '09:00'],
])('TZID=%s needs no definition', async (id, zone, time) => {
  expect((await read(nineInJuly(id), { zone: 'Asia/Tokyo' })).occurrences).toMatchObject([
    { zone, startsAt: `2026-07-06T${time}:00.000Z` },
  ]);
});

test('every Windows zone is known to the runtime', () => {
  expect(WINDOWS_TO_IANA_MAP.filter(({ windowsName }) => !exactZone(windowsName))).toEqual([]);
});

test.each(['Campus Time', 'Europe/Atlantis', 'BST', 'IST', '(UTC+01:00) Atlantis', '(UTC+09:00) Madrid'])(
  'the unknown zone %s is named, not guessed',
  async (zone) => {
    expect(await refusal(nineInJuly(`"${zone}"`))).toMatchObject({ code: 'calendar-unknown-zone', values: { zone } });
  },
);

test('a custom zone follows its own rules, wherever it is defined, and takes the given name', async () => {
  const text = mondays('"Campus, North"') + european('Campus\\, North');

  expect(await starts(text, { zone: 'Asia/Tokyo' })).toEqual(['03-23 08:00', '03-30 07:00']);
  expect((await read(text, { zone: 'Asia/Tokyo' })).occurrences[0].zone).toBe('Asia/Tokyo');
});

test('a custom zone agrees with the real one around both clock changes', async () => {
  const nights = (zone) => event(`DTSTART;TZID=${zone}:20260101T013000`, 'RRULE:FREQ=DAILY;BYHOUR=1,2,3;COUNT=1000');

  expect(await starts(european('Campus') + nights('Campus'))).toEqual(await starts(nights('Europe/Madrid')));
});

test('a custom zone may list its changes, and end its rules', async () => {
  const zone = component(
    'VTIMEZONE',
    'TZID:Campus',
    observance('DAYLIGHT', '20200301T020000', '+0100', '+0200', 'RRULE:FREQ=YEARLY;UNTIL=20250301T010000Z'),
    observance('STANDARD', '20201001T030000', '+0200', '+0100', 'RDATE:20251001T030000,20241001T030000'),
  );
  const summers = event('DTSTART;TZID=Campus:20250706T090000', 'RRULE:FREQ=YEARLY;COUNT=2');

  expect(await starts(zone + summers)).toEqual(['07-06 07:00', '07-06 08:00']);
});

test('a real name outranks a stale definition, which outranks a mere description', async () => {
  expect(await starts(fixed('Europe/Madrid', '+0100') + nineInJuly('Europe/Madrid'))).toEqual(['07-06 07:00']);
  expect(await starts(fixed('Madrid', '+0100') + nineInJuly('Madrid'))).toEqual(['07-06 08:00']);
});

test('a definition that cannot be read is an unknown zone', async () => {
  expect(await refusal(fixed('Campus', 'east') + nineInJuly('Campus'))).toMatchObject({ values: { zone: 'Campus' } });
});

test('a definition with a runaway rule is refused', async () => {
  const restless = observance('STANDARD', '16010101T000000', '+0100', '+0100', 'RRULE:FREQ=SECONDLY');

  expect(await refusal(component('VTIMEZONE', 'TZID:Campus', restless) + nineInJuly('Campus'))).toMatchObject({
    code: 'calendar-too-complex',
  });
});

test('a huge definition under many spellings of its name is refused', async () => {
  const huge = fixed('Campus', '+0100').replace('TZID', `COMMENT:${'x'.repeat(1_000_000)}\r\nTZID`);
  const events = Array.from({ length: 50 }, (_, commas) => nineInJuly(`Campus${','.repeat(commas)}`));

  expect(await refusal(huge + events.join(''))).toMatchObject({ code: 'calendar-too-complex' });
});

test('each calendar in a file has its own definitions', async () => {
  const text = ['+0100', '-0500'].map((offset) => calendar(fixed('Campus', offset), nineInJuly('Campus'))).join('');

  expect(await starts(text)).toEqual(['07-06 08:00', '07-06 14:00']);
});
