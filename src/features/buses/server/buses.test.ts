import { describe, expect, it } from 'vitest';
import { GTFS, gtfsZip } from '#test/campus';
import { startCommunity } from '#test/community';
import { refusal } from '#test/server';
import { departuresOn, nextDepartures, readTimes } from '../domain';

async function startBuses(...feed) {
  const world = await startCommunity();
  const send = (...feed) => world.admin.call('POST /bus-imports', { body: new Blob([gtfsZip(...feed)]) });
  const result = await send(...feed);
  const network = await world.ana.call('GET /buses');
  const stopId = (name) => network.stops.find((stop) => stop.name.startsWith(name)).id;

  return {
    ...{ ...world, send, result, network, line: network.lines[0], stopId },
    next: (stop, now, count) =>
      nextDepartures(network, network.lines, stopId(stop), now, count).map(({ at }) => at.slice(5, 16)),
  };
}

describe('a GTFS feed', () => {
  it('gives frequencies, untimed stops, times past midnight and exceptions', async () => {
    const { result, next, line } = await startBuses({}, 'feed/');

    expect([result, line]).toMatchObject([
      { routes: 1, stops: 3, skipped: [] },
      { name: 'N1 · Night line', colour: '#FF0000' },
    ]);
    // Monday's last passes the bridge at midnight, and Tuesday is taken out.
    expect(next('Bridge', '2026-03-02T08:00:00.000Z', 4)).toEqual([
      '03-02T08:05',
      '03-02T08:35',
      '03-02T23:00',
      '03-04T08:05',
    ]);
    expect(next('Bridge', '2026-03-02T23:00:00.000Z', 1)).toEqual(['03-02T23:00']);
    expect(next('Gate', '2026-03-07T09:00:00.000Z', 2)).toEqual(['03-07T22:50', '03-09T08:00']);
    expect(next('Plaza', '2026-03-02T08:00:00.000Z', 1)).toEqual([]);
  });

  it('keeps the wall clock on a day when clocks change', async () => {
    const { next } = await startBuses({ calendar_dates: 'service_id,date,exception_type\nW,20260329,1' });

    expect(next('Gate', '2026-03-29T00:00:00.000Z', 1)).toEqual(['03-29T07:00']);
  });

  it('names what it leaves out or lacks, and replaces the last import without losing a setting', async () => {
    const { admin, send, line } = await startBuses();
    await admin.on('PUT /bus-lines/:id', line, { ...line, takesRequests: true });

    const { skipped } = await send({
      stops: GTFS.stops.replace('40.2', 'north'),
      trips: `${GTFS.trips}\n007,W,direct`,
      stop_times: `${GTFS.stop_times}\ndirect,8:00:00,01,1\ndirect,8:09:00,03,2`,
    });
    expect(skipped.map(({ name, reason }) => `${name} ${reason.code}`)).toEqual([
      'stop_id 02 gtfs-bad-value',
      'trip_id late gtfs-unknown',
      'trip_id often gtfs-unknown',
    ]);
    expect(await admin.call('GET /buses')).toMatchObject({
      lines: [{ id: line.id, takesRequests: true }],
      stops: [{}, {}],
    });
    expect([
      await refusal(send({ trips: '' })),
      await refusal(admin.call('POST /bus-imports', { body: new Blob(['text']) })),
    ]).toEqual(['gtfs-lacks', 'gtfs-not-zip']);
  });

  it('keeps the timetable when none of a feed’s trips can be used', async () => {
    const { admin, send } = await startBuses();
    const before = await admin.call('GET /buses');
    const headerOf = (text) => text.split('\n')[0];

    expect([
      await refusal(send({ trips: headerOf(GTFS.trips) })),
      await refusal(send({ stop_times: headerOf(GTFS.stop_times) })),
      await refusal(send({ stops: GTFS.stops.replace('40.2', 'north') })),
    ]).toEqual(['gtfs-lacks', 'gtfs-untimed', 'gtfs-bad-value']);
    expect(await admin.call('GET /buses')).toEqual(before);
  });
});

it('runs holiday times on the site’s free days, and keeps a stop that is in use', async () => {
  const { admin, line, stopId } = await startBuses();
  const services = [
    { weekdays: [1, 2, 3, 4, 5], holidays: 'never', starts: readTimes('7:00-8:00/30') },
    { weekdays: [7], holidays: 'always', starts: readTimes('12.00') },
  ];
  await admin.on('PUT /bus-lines/:id', line, { ...line, directions: [{ ...line.directions[0], services }] });
  await admin.call('POST /free-days', {
    body: { classId: null, name: '', firstDay: '2026-03-03', lastDay: '2026-03-03' },
  });

  const network = await admin.call('GET /buses');
  expect(
    ['2026-03-02', '2026-03-03'].map((day) =>
      departuresOn(network, network.lines[0], stopId('Gate'), day).map(({ start }) => start),
    ),
  ).toEqual([[420, 450, 480], [720]]);
  expect(await refusal(admin.on('DELETE /bus-stops/:id', { id: stopId('Gate') }))).toBe('bus-stop-in-use');
  expect(() => readTimes('7:00 9:00-8:00/5')).toThrow('"9:00-8:00/5" is not a time');
});

it('counts each person’s request once, for staff alone to see', async () => {
  const { admin, ana, bruno, teacher, line } = await startBuses();
  const ask = (client, start = 570) =>
    refusal(
      client.on('PUT /bus-lines/:id/seats', line, {
        day: '2026-03-02',
        headsign: 'Plaza de España',
        start,
        isWanted: true,
      }),
    );
  expect(await ask(ana)).toBe('bus-takes-no-requests');

  await admin.on('PUT /bus-lines/:id', line, { ...line, takesRequests: true });
  expect([await ask(ana), await ask(ana), await ask(bruno), await ask(ana, 571)]).toEqual([
    undefined,
    undefined,
    undefined,
    'bus-not-running',
  ]);
  expect([
    (await ana.on('GET /bus-lines/:id/seats', line)).runs,
    (await teacher.on('GET /bus-lines/:id/seats', line)).runs,
  ]).toMatchObject([[{ isOwn: true, count: null }], [{ count: 2 }]]);
});
