import { expect, it } from 'vitest';
import { fresh, geoJson, PLACE } from '#test/campus';
import { startCommunity, upload } from '#test/community';
import { refusal } from '#test/server';
import { placeOfRoom } from '../domain';

const SQUARE = [
  [
    [-3, 40, 650],
    [-3.1, 40],
    [-3.1, 40.1],
    [-3, 40],
  ],
];

it('imports shapes, names what it leaves out, and keeps edits through a second import', async () => {
  const { admin } = await startCommunity();
  const send = (text, dryRun) => admin.call('POST /place-imports', { body: new Blob([text]), query: { dryRun } });
  const file = (point) =>
    geoJson(
      [{ NAME: 'Hall', BLDG_CODE: 'H' }, 'MultiPolygon', [SQUARE]],
      [{ name: 'Café', amenity: 'cafe' }, 'Point', point],
      [{}, 'Point', [1, 1]],
      [{ name: 'Nowhere' }, 'Polygon', []],
    );
  const places = async () => (await admin.call('GET /places')).places;

  expect(await send(file([-3, 40]), true)).toMatchObject({
    places: 2,
    skipped: [{ name: '#3', reason: { code: 'geojson-no-name' } }, { reason: { code: 'geojson-no-shape' } }],
  });
  expect(await places()).toEqual([]);

  await send(file([-3, 40]));
  const [cafe] = await places();
  await admin.on('PUT /places/:id', cafe, { ...cafe, hours: '8–5' });
  await send(file([-4, 41]));
  expect(await places()).toMatchObject([
    { category: 'food', hours: '8–5', shape: { rings: [[[41, -4]]] } },
    { code: 'H', category: 'building', shape: { kind: 'area' } },
  ]);
  expect([await refusal(send(file([440_000, 4_470_000]))), await refusal(send('{}'))]).toEqual([
    'geojson-projected',
    'geojson-unreadable',
  ]);
});

it('shows a place’s picture to the site while the place is there, and takes only HTTPS tiles', async () => {
  const { admin, ana } = await startCommunity();
  const [place, picture] = [fresh(), { id: await upload(admin) }];
  const setTiles = (url) => refusal(admin.call('PUT /map-tiles', { body: { url, attribution: '' } }));

  await admin.on('PUT /places/:id', place, { ...PLACE, pictureId: picture.id });
  expect(await refusal(ana.on('GET /files/:id', picture))).toBeUndefined();
  await admin.on('DELETE /places/:id', place);
  expect(await refusal(ana.on('GET /files/:id', picture))).toBe('file-not-found');
  expect(
    await Promise.all(
      ['https://t.example/{z}/{x}/{y}.png', 'http://t.example/{z}/{x}/{y}', 'https://t.example/{z}/{x}/{y}?{key}'].map(
        setTiles,
      ),
    ),
  ).toEqual([undefined, 'invalid-input', 'invalid-input']);
});

it('finds a room, or else its building', () => {
  const places = [
    { name: 'Science', code: 'B', category: 'building' },
    { name: 'Lab', code: 'B-204', category: 'room' },
  ];

  expect(['b 204', 'B-101', 'B2045', 'Basement', 'lab', ''].map((room) => placeOfRoom(places, room)?.name)).toEqual([
    'Lab',
    'Science',
    'Science',
    undefined,
    'Lab',
    undefined,
  ]);
});
