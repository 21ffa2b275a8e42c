import { expect, it, onTestFinished, vi } from 'vitest';
import { commandLineActor } from '#features/sites/server';
import { CALENDAR, fresh, ics, startPublisher } from '#test/campus';
import { startCommunity } from '#test/community';
import { refreshCalendars } from './import-calendar';

const HOLIDAY = 'SUMMARY:Carnival\nDTSTART;VALUE=DATE:20260302\nDTEND;VALUE=DATE:20260304';

it('makes a holiday’s days free for as long as its calendar says so', async () => {
  const { admin, ana, bio } = await startCommunity();
  const calendar = fresh();
  const isFree = async () => (await ana.on('GET /classes/:id/sessions', bio)).sessions[0].free;

  await admin.on('PUT /calendars/:id', calendar, CALENDAR);
  await admin.on(
    'POST /calendars/:id/import',
    calendar,
    new Blob([ics(HOLIDAY, 'SUMMARY:Parade\nDTSTART:20260305T170000Z')]),
  );
  expect((await ana.call('GET /calendars')).events).toMatchObject([
    { firstDay: '2026-03-02', lastDay: '2026-03-03', time: null },
    { time: '18:00' },
  ]);
  expect(await isFree()).toBe(false);

  await admin.on('PUT /calendars/:id', calendar, { ...CALENDAR, freesDays: true });
  expect([await isFree(), (await admin.call('GET /free-days')).freeDays.length]).toEqual([true, 1]);
  await admin.on('DELETE /calendars/:id', calendar);
  expect(await isFree()).toBe(false);
});

it('keeps in step with an address, beside what was entered by hand, and makes no news of no change', async () => {
  const { admin, context } = await startCommunity();
  const [publisher, calendar] = [await startPublisher(ics(HOLIDAY)), fresh()];
  const refresh = async () => refreshCalendars(context, await commandLineActor(context));
  onTestFinished(publisher.stop);
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('ADSUM_PRIVATE_ORIGINS', publisher.origin);

  await admin.on('PUT /calendars/:id', calendar, { ...CALENDAR, url: publisher.origin });
  await admin.on('PUT /calendar-events/:id', fresh(), {
    calendarId: calendar.id,
    name: 'Own',
    place: '',
    firstDay: '2026-05-01',
    lastDay: '2026-05-01',
    time: null,
  });
  const before = await admin.call('GET /guide');
  await refresh();
  expect(await admin.call('GET /guide')).toEqual(before);

  publisher.body = ics('SUMMARY:Easter\nDTSTART;VALUE=DATE:20260405');
  await refresh();
  expect((await admin.call('GET /calendars')).events.map(({ name }) => name)).toEqual(['Easter', 'Own']);
  expect(await admin.call('GET /guide')).not.toEqual(before);
});
