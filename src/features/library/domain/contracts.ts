import { z } from 'zod';
import { SCHOLARS, STAFF } from '#core/actor';
import { pageOf, XLSX } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done, id, idParams, line, offsetQuery, paragraphs, removal, requiredLine } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { storedFile } from '#features/files/domain';
import { shownPerson } from '#features/people/domain';
import { MATERIAL_ORDERS, MATERIAL_TYPES, MOST_AT_ONCE } from './limits';

const words = z.object({
  title: requiredLine(200),
  description: paragraphs(2000),
  field: requiredLine(80),
  subject: requiredLine(80),
  type: z.enum(MATERIAL_TYPES),
});

const materialDetails = words.extend({ fileId: id });
export type MaterialDetails = z.infer<typeof materialDetails>;

const materialChange = materialDetails.partial().extend({ id });
export type MaterialChange = z.infer<typeof materialChange>;

export const material = words.extend({
  id: z.string(),
  author: shownPerson,
  createdAt: z.string(),
  file: storedFile.nullable(),
  stars: z.number().nullable().describe("The average of students' ratings."),
  ratings: z.number(),
  recommendations: z.number().describe('By teachers.'),
  uses: z.number().describe('How many people have opened it.'),
  canEdit: z.boolean(),
});
export type Material = z.infer<typeof material>;

const reviewDetails = z.object({
  stars: z.int().min(1).max(5),
  text: paragraphs(2000),
  isRecommended: z.boolean().default(false).describe('Counts only from staff.'),
});
export type ReviewDetails = z.infer<typeof reviewDetails>;

const review = reviewDetails.extend({
  id: z.string(),
  author: shownPerson,
  isByStaff: z.boolean(),
  writtenAt: z.string(),
});
export type Review = z.infer<typeof review>;

const opened = material.extend({
  preview: z.string().describe('The start of its text.'),
  ownReview: reviewDetails.nullable(),
});
export type OpenedMaterial = z.infer<typeof opened>;

const filter = offsetQuery.extend({
  search: line(200).optional().describe('Every word must begin a word of the details or the text.'),
  field: line(80).optional(),
  subject: line(80).optional(),
  type: z.enum(MATERIAL_TYPES).optional(),
  own: z.stringbool().optional(),
  order: z.enum(MATERIAL_ORDERS).optional(),
});
export type MaterialFilter = z.infer<typeof filter>;

const shelf = z.object({ field: z.string(), subject: z.string(), materials: z.number(), uses: z.number() });
export type Shelf = z.infer<typeof shelf>;

const statistics = z.object({
  shelves: z.array(shelf),
  mostUsed: z.array(material),
  searches: z.array(z.object({ words: z.string(), count: z.number() })),
});
export type LibraryStatistics = z.infer<typeof statistics>;

const all = { access: SCHOLARS, area: 'library' } as const;
const one = { ...all, params: idParams };
const several = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).min(1).max(MOST_AT_ONCE);

export const libraryContracts = {
  'GET /materials': {
    ...all,
    summary: 'Search the library',
    query: filter,
    response: pageOf(material),
  },
  'POST /materials': {
    ...all,
    summary: 'Add materials, all or none',
    body: z.object({ materials: several(materialDetails) }),
    response: z.object({ ids: z.array(z.string()) }),
  },
  'PATCH /materials': {
    ...all,
    summary: 'Edit materials, all or none. Only its author replaces the file of one',
    body: z.object({ materials: several(materialChange) }),
    response: done,
  },
  'POST /material-removals': {
    ...all,
    summary: 'Remove materials, or within a day bring them back',
    body: removal.extend({ ids: several(id) }),
    response: done,
  },
  'GET /materials/:id': { ...one, summary: 'Read a material', response: opened },
  'POST /materials/:id/uses': { ...one, summary: 'Count yourself among its users, once', response: done },
  'GET /materials/:id/reviews': {
    ...one,
    summary: 'List its reviews, those of staff first',
    query: offsetQuery,
    response: pageOf(review),
  },
  'PUT /materials/:id/review': {
    ...one,
    summary: 'Rate and review it, or with null take that back',
    body: z.object({ review: reviewDetails.nullable() }),
    response: done,
  },
  'GET /shelves': {
    ...all,
    summary: 'List the fields and subjects that have materials',
    response: z.object({ shelves: z.array(shelf) }),
  },
  'POST /library-searches': {
    ...all,
    summary: 'Count a search. Who made it is not kept',
    body: z.object({ search: line(200) }),
    response: done,
  },
  'GET /library-statistics': {
    ...all,
    access: STAFF,
    summary: 'Read what the library holds, and what is most used and searched for',
    response: statistics,
  },
  'GET /library-statistics/export': {
    ...all,
    access: STAFF,
    summary: 'Download those statistics',
    query: z.object({ language: z.enum(LANGUAGES).optional() }),
    response: [XLSX],
  },
} satisfies Contracts;
