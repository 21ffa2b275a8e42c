import { describe, expect, test } from 'vitest';
import { calendar, event, read, refusal, starts, weekly } from './calendars.fixture';

const MONDAY = 'DTSTART;TZID=Europe/Madrid:20260316T090000';

describe('a single event', () => {
  test('gives one occurrence, keyed by its UID', async () => {
    const text = event('UID:a', MONDAY, 'DURATION:PT50M', 'SUMMARY:Maths\\, year 2\\; \\\\n', 'LOCATION:Lab\\nB');

    expect(await read(text, { zone: 'America/Lima' })).toEqual({
      skipped: [],
      occurrences: [
        {
          key: 'a',
          description: '',
          seriesKey: null,
          startsAt: '2026-03-16T08:00:00.000Z',
          endsAt: '2026-03-16T08:50:00.000Z',
          zone: 'Europe/Madrid',
          allDay: false,
          title: 'Maths, year 2; \\n',
          location: 'Lab\nB',
          cancelled: false,
        },
      ],
    });
  });

  test.each([
    ['no end', [MONDAY], '2026-03-16T08:00'],
    ['an end in another zone', [MONDAY, 'DTEND;TZID=Europe/London:20260316T090000'], '2026-03-16T09:00'],
    ['a day across a clock change', ['DTSTART:20260328T090000', 'DURATION:P1D'], '2026-03-29T07:00'],
    ['24 hours across a clock change', ['DTSTART:20260328T090000', 'DURATION:PT24H'], '2026-03-29T08:00'],
    ['a date alone', ['DTSTART;VALUE=DATE:20260329'], '2026-03-29T22:00'],
    ['the same date twice', ['DTSTART:20260316', 'DTEND:20260316'], '2026-03-16T23:00'],
    ['a week of dates', ['DTSTART:20260316', 'DURATION:P1W'], '2026-03-22T23:00'],
  ])('ends at the right time with %s', async (_, lines, end) => {
    expect((await read(event(...lines))).occurrences).toMatchObject([{ endsAt: `${end}:00.000Z` }]);
  });

  test('takes the given zone for dates and floating times, and as the name for UTC', async () => {
    const text = event('DTSTART:20260316') + event('DTSTART:20260316T090000') + event('DTSTART:20260316T200000Z');

    expect((await read(text, { zone: 'America/Lima' })).occurrences).toMatchObject([
      { startsAt: '2026-03-16T05:00:00.000Z', zone: 'America/Lima', allDay: true },
      { startsAt: '2026-03-16T14:00:00.000Z', zone: 'America/Lima', allDay: false },
      { startsAt: '2026-03-16T20:00:00.000Z', zone: 'America/Lima', allDay: false },
    ]);
  });

  test('is flagged when it or its whole calendar is cancelled', async () => {
    const text = calendar(event('UID:a', MONDAY, 'STATUS:CANCELLED')) + calendar('METHOD:CANCEL\r\n', event(MONDAY));

    expect((await read(text)).occurrences).toMatchObject([{ cancelled: true }, { cancelled: true }]);
  });

  test('takes nothing from its alarm', async () => {
    const text = event(MONDAY, 'BEGIN:VALARM', 'SUMMARY:Wake up', 'DURATION:PT5M', 'END:VALARM', 'SUMMARY:Maths');

    expect((await read(text)).occurrences).toMatchObject([{ title: 'Maths', endsAt: '2026-03-16T08:00:00.000Z' }]);
  });
});

describe('the period', () => {
  test('runs from midnight to midnight in the given zone, without its last day', async () => {
    const text = event('DTSTART:20260101T000000', 'RRULE:FREQ=DAILY');

    expect(await starts(text, { from: '2026-03-16', to: '2026-03-18' })).toEqual(['03-15 23:00', '03-16 23:00']);
  });

  test('includes what is still running when it begins', async () => {
    const text = event('DTSTART:20200301', 'DTEND:20200320', 'RRULE:FREQ=YEARLY') + event('DTSTART:20260315');

    expect(await starts(text, { from: '2026-03-16', to: '2026-03-17' })).toEqual(['02-28 23:00']);
  });

  test.each([
    [{ from: '16/03/2026' }, 'calendar-bad-date'],
    [{ to: '2026-02-30' }, 'calendar-bad-date'],
    [{ from: '2026-03-16', to: '2026-03-16' }, 'calendar-empty-period'],
    [{ zone: 'Madrid' }, 'calendar-unknown-zone'],
  ])('is refused as %o', async (options, code) => {
    expect(await refusal(weekly(), options)).toMatchObject({ code });
  });
});

describe('a faulty event', () => {
  test.each([
    [[], 'event-without-start'],
    [['DTSTART:20260230T090000'], 'event-unreadable'],
    [['DTSTART:20260316T250000'], 'event-unreadable'],
    [[MONDAY, 'DURATION:an hour'], 'event-unreadable'],
    [[MONDAY, 'DURATION:P99999999999999W'], 'event-unreadable'],
    [[MONDAY, 'RRULE:FREQ=FORTNIGHTLY'], 'event-unreadable'],
    [[MONDAY, 'RRULE:FREQ=DAILY;INTERVAL=0;COUNT=2'], 'event-unreadable'],
    [[MONDAY, 'RRULE:RSCALE=HEBREW;FREQ=YEARLY;COUNT=2'], 'event-unreadable'],
    [[MONDAY, 'RRULE:FREQ=DAILY;COUNT=2', 'EXDATE:tomorrow'], 'event-unreadable'],
    [[MONDAY, 'RRULE:FREQ=DAILY;COUNT=9', 'EXRULE:FREQ=WEEKLY'], 'event-unreadable'],
    [[MONDAY, 'DTEND:20260316T070000Z'], 'event-ends-before-start'],
    [[MONDAY, `LOCATION:${'x'.repeat(2001)}`], 'event-text-too-long'],
    [[MONDAY, 'DURATION:-PT1H'], 'event-ends-before-start'],
  ])('with %j is skipped as %s, and the rest is read', async (lines, code) => {
    const { occurrences, skipped } = await read(weekly() + event('SUMMARY:Broken', ...lines));

    expect(occurrences).toHaveLength(4);
    expect(skipped).toMatchObject([{ position: 2, title: 'Broken', reason: { code } }]);
  });
});

describe('limits', () => {
  test('an endless rule needs an end date', async () => {
    expect(await refusal(event(MONDAY, 'SUMMARY:Choir', 'RRULE:FREQ=WEEKLY'), { from: '2026-01-01' })).toMatchObject({
      code: 'calendar-needs-end-date',
      detail: '"Choir" repeats forever, so an end date is needed to import it.',
    });
  });

  test('10,000 occurrences are read, and one more is refused', async () => {
    const hourly = (count) => event('DTSTART:20260101T000000Z', `RRULE:FREQ=HOURLY;COUNT=${count}`);

    expect((await read(hourly(10_000))).occurrences).toHaveLength(10_000);
    expect(await refusal(hourly(10_001))).toMatchObject({ code: 'calendar-too-many-occurrences' });
  });

  test('an end past the year 9999 is brought back within it', async () => {
    const { occurrences } = await read(event(MONDAY, 'DTEND;TZID=America/Lima:99991231T235959'));

    expect(occurrences[0].endsAt).toBe('9999-12-31T23:59:59.000Z');
  });

  test('rules that give nothing are paid for too', async () => {
    const masters = ['A', 'B'].map((title) =>
      event('UID:a', `SUMMARY:${title}`, MONDAY, 'RRULE:FREQ=DAILY;COUNT=1\r\n'.repeat(1000)),
    );
    const changes = event('UID:a', 'RECURRENCE-ID:20260101').repeat(1100);

    expect(await refusal(masters.join('') + changes)).toMatchObject({ code: 'calendar-too-complex' });
  });

  test('a file over 5 MB is refused', async () => {
    expect(await refusal(new Uint8Array(5 * 2 ** 20 + 1))).toMatchObject({ code: 'calendar-too-large' });
  });

  test.each([
    ['FREQ=SECONDLY', { to: '2027-01-01' }, 'calendar-too-many-occurrences'],
    ['FREQ=SECONDLY;COUNT=999999999', { from: '2040-01-01' }, 'calendar-too-complex'],
    ['FREQ=SECONDLY;INTERVAL=2;BYSECOND=1;COUNT=2', {}, 'calendar-too-complex'],
    ['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30;COUNT=2', {}, 'calendar-too-complex'],
  ])('%s is refused', async (rule, options, code) => {
    expect(await refusal(event(MONDAY, `RRULE:${rule}`), options)).toMatchObject({ code });
  });

  test.each(['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', 'FREQ=YEARLY;INTERVAL=9999999999'])(
    '%s gives only its start',
    async (rule) => {
      expect(await starts(event(MONDAY, `RRULE:${rule}`), { to: '2030-01-01' })).toEqual(['03-16 08:00']);
    },
  );

  test('the years before the period cost nothing', async () => {
    const old = Array.from({ length: 200 }, (_, n) => event(`UID:${n}`, 'DTSTART:19000101', 'RRULE:FREQ=DAILY'));

    expect(await starts(old.join(''), { from: '2026-03-16', to: '2026-03-17' })).toHaveLength(200);
  });
});
