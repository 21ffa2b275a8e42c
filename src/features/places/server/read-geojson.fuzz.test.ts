import { expect, it } from 'vitest';
import { fuzz, mutatedJson } from '#test/fuzz';
import { FEWEST_POINTS, position } from '../domain';
import { readGeoJson } from './read-geojson';

const POINT = { type: 'Point', coordinates: [-3, 40] };
const AREA = {
  type: 'Polygon',
  coordinates: [
    [
      [-3, 40],
      [-3.1, 40],
      [-3, 40.1],
    ],
  ],
};
const MAPS = [
  { type: 'Feature', id: 1, properties: { name: 'Café', amenity: 'cafe' }, geometry: POINT },
  { features: [{ id: 'way/2', properties: { ref: 'H' }, geometry: { geometries: [AREA] } }] },
];

it('reads any map as named places on the globe, or refuses it', () =>
  fuzz({
    inputs: mutatedJson(MAPS),
    parse: (text) => readGeoJson(Buffer.from(text)),
    check({ places }) {
      for (const { name, shape } of places) {
        expect(name).toMatch(/^.{1,200}$/);
        expect(Math.min(...shape.rings.map(({ length }) => length))).toBeGreaterThanOrEqual(FEWEST_POINTS[shape.kind]);
        expect(position.array().safeParse(shape.rings.flat()).error).toBeUndefined();
      }
    },
  }));

it('ignores an id that is neither text nor a number', () => {
  const text = JSON.stringify(MAPS[0]).replace('"id":1', `"id":${'['.repeat(20_000)}${']'.repeat(20_000)}`);

  expect(readGeoJson(Buffer.from(text)).places).toMatchObject([{ name: 'Café' }]);
});
