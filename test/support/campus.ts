import { once } from 'node:events';
import http from 'node:http';
import { strToU8, zipSync } from 'fflate';
import { BLANK_ITEM } from '#features/planner/domain';

export const fresh = () => ({ id: crypto.randomUUID() });

export const PLACE = {
  name: 'Hall',
  code: 'H',
  category: 'building',
  description: '',
  hours: '',
  pictureId: null,
  shape: { kind: 'point', rings: [[[40, -3]]] },
};
const LISTING = {
  kind: 'emergency',
  name: 'Security',
  phone: '112',
  email: '',
  url: '',
  room: '',
  hours: '',
  description: '',
};
export const CALENDAR = { name: 'Holidays', kind: 'holidays', freesDays: false, url: '' };
export const CHANNEL = { name: 'College', url: '', showsMedia: false };

export const item = (kind, details) => ({
  ...BLANK_ITEM,
  ...fresh(),
  kind,
  stamp: crypto.randomUUID(),
  replaces: [],
  ...details,
});

export const GTFS = {
  agency: 'agency_name,agency_timezone\nTown buses,Europe/Madrid',
  routes: 'route_id,route_short_name,route_long_name,route_color\n007,N1,Night line,FF0000',
  stops:
    'stop_id,stop_name,stop_lat,stop_lon\n01,Gate,40.1,-3.1\n02,"Bridge, old",40.2,-3.2\n03,Plaza de España,40.3,-3.3',
  calendar:
    'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\nW,1,1,1,1,1,0,0,20200101,99991231',
  calendar_dates: 'service_id,date,exception_type\nW,20260303,2\nW,20260307,1',
  trips: 'route_id,service_id,trip_id\n007,W,late\n007,W,often',
  stop_times:
    'trip_id,departure_time,stop_id,stop_sequence\nlate,24:10:00,03,10\nlate,,02,2\nlate,23:50:00,01,1\noften,0:00:00,01,1\noften,0:05:00,02,2\noften,0:10:00,03,3',
  frequencies: 'trip_id,start_time,end_time,headway_secs\noften,09:00:00,10:00:00,1800',
};

export function gtfsZip(changes = {}, folder = '') {
  const files = Object.entries({ ...GTFS, ...changes }).filter(([, text]) => text);

  return Buffer.from(zipSync(Object.fromEntries(files.map(([name, text]) => [`${folder}${name}.txt`, strToU8(text)]))));
}

export const geoJson = (...features) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: features.map(([properties, type, coordinates]) => ({
      type: 'Feature',
      properties,
      geometry: { type, coordinates },
    })),
  });
export const rss = (...items) =>
  `<rss version="2.0"><channel><title>College</title>${items.map((one) => `<item>${one}</item>`).join('')}</channel></rss>`;
export const ics = (...events) =>
  `BEGIN:VCALENDAR\n${events.map((one, place) => `BEGIN:VEVENT\nUID:${place}\n${one}\nEND:VEVENT\n`).join('')}END:VCALENDAR`;

/** A publisher on loopback. `answer` can be replaced. */
export async function startPublisher(body) {
  const publisher = { body, requests: 0, answer: (_request, response) => response.end(publisher.body) };
  const server = http.createServer((...call) => ++publisher.requests && publisher.answer(...call));
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(publisher, {
    origin: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  });
}

/** Gives Zelda a row in each of the campus's personal tables. */
export async function settleIn({ admin }, zelda) {
  const channel = fresh();
  await admin.on('PUT /news-channels/:id', channel, CHANNEL);
  await zelda.on('PUT /news-channels/:id/following', channel, { isFollowed: true });

  await admin.call('POST /bus-imports', { body: new Blob([gtfsZip()]) });
  const [line] = (await admin.call('GET /buses')).lines;
  await admin.on('PUT /bus-lines/:id', line, { ...line, takesRequests: true });
  await zelda.on('PUT /bus-lines/:id/seats', line, {
    day: '2026-03-02',
    headsign: 'Plaza de España',
    start: 570,
    isWanted: true,
  });

  await zelda.call('POST /me/planner', { body: { cursor: 0, changes: [item('note', { title: 'Zelda’s diary' })] } });
  await zelda.call('POST /me/calendar-feed');
}

/** Aims the campus's routes at one of each thing, and returns the bodies that they need. */
export async function addCampusTargets({ admin, stored, clock }, targets) {
  const [[channel], [line]] = [await stored('newsChannels'), (await admin.call('GET /buses')).lines];
  const calendar = fresh();
  const things = {
    calendars: [CALENDAR, calendar],
    'calendar-events': [
      { calendarId: calendar.id, name: 'Fair', place: '', firstDay: '2026-05-01', lastDay: '2026-05-01', time: null },
    ],
    places: [PLACE],
    listings: [LISTING],
    'bus-stops': [{ name: 'Spare', position: [40, -3] }],
    'bus-lines': [{ ...line, directions: [] }, line],
    'news-channels': [CHANNEL, channel],
    news: [{ channelId: channel.id, name: 'News', text: '', publishedAt: clock.now, pictureId: null, links: [] }],
  };

  for (const [path, [body, target = fresh()]] of Object.entries(things)) {
    targets[path] = target;
    await admin.on(`PUT /${path}/:id`, target, body);
  }

  return [
    [/\/seats$/, { headsign: '', start: 1, isWanted: false }],
    [/following/, { isFollowed: false }],
    [/map-tiles/, { url: '', attribution: '' }],
    [/me\/planner/, { cursor: 0, changes: [] }],
    ...Object.entries(things).map(([path, [body]]) => [new RegExp(` /${path}/:id$`), body]),
  ];
}
