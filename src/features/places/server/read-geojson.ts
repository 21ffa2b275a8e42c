import { z } from 'zod';
import { clipped, clippedParagraphs } from '#core/fields';
import { Problem } from '#core/problem';
import { fold } from '#core/text';
import { guideProblem, type Skipped } from '#features/guide/domain';
import { decodeText } from '#platform/server/tables';
import {
  CATEGORIES,
  FEWEST_POINTS,
  MAP_LIMITS,
  type PlaceDetails,
  type Position,
  placeProblem,
  type Shape,
} from '../domain';

// RFC 7946. It leaves properties to each file, so these are the names that exports commonly use.

const PROPERTIES = {
  key: /^(@?id|uid|\w+_uid|globalid)$/,
  name: /^(name|nombre|title|label|\w+_name)$/,
  code: /^(code|codigo|ref|\w+_code)$/,
  category: /^(category|categoria|type|amenity|\w+_usage)$/,
  description: /^(description|descripcion|desc)$/,
  hours: /^(opening_hours|hours|horario)$/,
};

const CATEGORY_WORDS: [PlaceDetails['category'], RegExp][] = [
  ['library', /library|biblioteca/],
  ['food', /cafe|restaurant|canteen|food|comedor/],
  ['sport', /sport|athletic|gym|deport/],
  ['housing', /housing|dorm|residen/],
  ['health', /health|clinic|pharmacy|salud/],
  ['parking', /parking|aparcamiento/],
  ['room', /room|aula/],
];

const point = z.tuple([z.number(), z.number()], z.unknown());
const ring = z.array(point);
const geometry = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Point'), coordinates: point.transform((one) => [[one]]) }),
  z.object({ type: z.literal(['MultiPoint', 'LineString']), coordinates: ring.transform((one) => [one]) }),
  z.object({ type: z.literal(['MultiLineString', 'Polygon']), coordinates: z.array(ring) }),
  z.object({
    type: z.literal('MultiPolygon'),
    coordinates: z.array(z.array(ring)).transform((polygons) => polygons.flat()),
  }),
]);
const KINDS = {
  Point: 'point',
  MultiPoint: 'point',
  LineString: 'line',
  MultiLineString: 'line',
  Polygon: 'area',
  MultiPolygon: 'area',
} as const;

const feature = z.object({
  id: z.union([z.string(), z.number()]).optional().catch(undefined),
  geometry: z.unknown().optional(),
  properties: z.record(z.string(), z.unknown()).nullish(),
});
const document = z.union([
  z.object({ features: z.array(feature.catch({})) }).transform(({ features }) => features),
  feature.extend({ type: z.literal('Feature') }).transform((one) => [one]),
]);

export type FoundPlace = Omit<PlaceDetails, 'pictureId'> & { key: string };

/** Six decimals are a tenth of a metre. */
function positionOf([longitude, latitude]: z.infer<typeof point>): Position {
  if (Math.abs(longitude) > 180 || Math.abs(latitude) > 90) throw placeProblem('geojson-projected');

  return [Number(latitude.toFixed(6)), Number(longitude.toFixed(6))];
}

function shapeOf(written: unknown): Shape {
  const members = z.object({ geometries: z.array(z.unknown()) }).safeParse(written).data?.geometries;
  const read = geometry.safeParse(members ? members[0] : written).data;
  const rings = read?.coordinates.filter(({ length }) => length >= FEWEST_POINTS[KINDS[read.type]]) ?? [];

  if (!read || rings.length === 0) throw placeProblem('geojson-no-shape');
  if (rings.flat().length > MAP_LIMITS.points) throw placeProblem('geojson-too-detailed', { limit: MAP_LIMITS.points });

  return { kind: KINDS[read.type], rings: rings.map((points) => points.map(positionOf)) };
}

function textsOf(properties: Record<string, unknown>): Record<keyof typeof PROPERTIES, string> {
  // The shortest name wins, so that `name` comes before `alt_name`.
  const given = Object.entries(properties)
    .filter(([, value]) => ['string', 'number'].includes(typeof value) && String(value).trim() !== '')
    .sort(([a], [b]) => a.length - b.length);
  const texts = Object.entries(PROPERTIES).map(([name, pattern]) => [
    name,
    String(given.find(([key]) => pattern.test(fold(key)))?.[1] ?? ''),
  ]);

  return Object.fromEntries(texts);
}

function categoryOf(text: string, { kind }: Shape): PlaceDetails['category'] {
  const named =
    CATEGORIES.find((one) => one === fold(text)) ?? CATEGORY_WORDS.find(([, words]) => words.test(fold(text)))?.[0];

  return named ?? (kind === 'area' ? 'building' : 'other');
}

function featuresIn(file: Uint8Array): z.infer<typeof document> {
  try {
    return document.parse(JSON.parse(decodeText(file).text));
  } catch {
    throw placeProblem('geojson-unreadable');
  }
}

export function readGeoJson(file: Uint8Array): { places: FoundPlace[]; skipped: Skipped } {
  const [places, skipped]: [FoundPlace[], Skipped] = [[], []];
  const seen = new Map<string, number>();
  let points = 0;

  for (const [place, { id, geometry, properties }] of featuresIn(file).entries()) {
    const texts = textsOf(properties ?? {});
    const [name, code] = [clipped(texts.name || texts.code, 200), clipped(texts.code, 40)];

    try {
      const shape = shapeOf(geometry);
      if (!name) throw placeProblem('geojson-no-name');

      // Exports number their features from 1, so an id alone would match places of another file.
      const key = JSON.stringify([name, texts.key || (id ?? code)]);
      seen.set(key, (seen.get(key) ?? 0) + 1);
      points += shape.rings.flat().length;

      places.push({
        ...{ key: `${key} ${seen.get(key)}`, name, code, shape, category: categoryOf(texts.category, shape) },
        ...{ description: clippedParagraphs(texts.description, 2000), hours: clippedParagraphs(texts.hours, 500) },
      });
    } catch (error) {
      if (!(error instanceof Problem) || error.code === 'geojson-projected') throw error;
      skipped.push({ name: name || `#${place + 1}`, reason: error.reason });
    }

    if (points > MAP_LIMITS.pointsInFile)
      throw placeProblem('geojson-too-detailed', { limit: MAP_LIMITS.pointsInFile });
    if (place >= MAP_LIMITS.places) throw guideProblem('guide-full', { limit: MAP_LIMITS.places });
  }

  return { places, skipped };
}
