import { z } from 'zod';
import type { Contracts } from '#core/contract';
import { done, id, line, paragraphs, requiredLine } from '#core/fields';
import { editing, importOptions, managing, reading, skipped } from '#features/guide/domain';
import { CATEGORIES, FEWEST_POINTS, MAP_LIMITS } from './limits';

export const position = z
  .tuple([z.number().min(-90).max(90), z.number().min(-180).max(180)])
  .describe('Latitude, then longitude.');
export type Position = z.infer<typeof position>;

const shape = z
  .object({ kind: z.enum(['point', 'line', 'area']), rings: z.array(z.array(position)).min(1) })
  .refine(
    ({ kind, rings }) => rings.every(({ length }) => length >= FEWEST_POINTS[kind]),
    'an area needs three points, and a line two',
  )
  .refine(({ rings }) => rings.flat().length <= MAP_LIMITS.points, 'it has too many points');
export type Shape = z.infer<typeof shape>;

const placeDetails = z.object({
  name: requiredLine(200),
  code: line(40).describe("As sessions name it. A building's also finds the rooms that begin with it."),
  category: z.enum(CATEGORIES),
  description: paragraphs(2000),
  hours: paragraphs(500),
  pictureId: id.nullable(),
  shape,
});
export type PlaceDetails = z.infer<typeof placeDetails>;

const place = placeDetails.extend({ id: z.string() });
export type Place = z.infer<typeof place>;

const tiles = z.object({
  url: line(500).regex(
    /^(https:\/\/(?=.*\{z\})(?=.*\{x\})(?=.*\{-?y\})([^\s{}]|\{([sxyzr]|-y)\})+)?$/,
    'expected an address like https://tiles.example/{z}/{x}/{y}.png',
  ),
  attribution: line(200),
});
export type Tiles = z.infer<typeof tiles>;

const map = z.object({ places: z.array(place), tiles });
export type CampusMap = z.infer<typeof map>;

export const placeContracts = {
  'GET /places': { ...reading, summary: 'Read the map', response: map },
  'PUT /places/:id': { ...editing, summary: 'Add or edit a place', body: placeDetails },
  'DELETE /places/:id': { ...editing, summary: 'Remove a place' },
  'POST /place-imports': {
    ...managing,
    summary: 'Import places from GeoJSON. Those imported before get the new shape, and keep the rest',
    query: importOptions,
    uploadLimit: MAP_LIMITS.bytes,
    response: z.object({ places: z.number(), skipped }),
  },
  'PUT /map-tiles': {
    ...managing,
    summary: 'Set the address of map tiles, or with an empty one use none',
    body: tiles,
    response: done,
  },
} satisfies Contracts;
