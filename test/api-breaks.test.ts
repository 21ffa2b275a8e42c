import { expect, it } from 'vitest';
import { z } from 'zod';
import { breaksBetween } from '#test/api-breaks';
import { openApiDocument } from '../src/platform/server/http/openapi';

const NAME = 'POST /rolls/:id';
const mark = z.object({ kind: z.literal('mark'), status: z.enum(['present', 'late']) });
const note = z.object({ kind: z.literal('note'), text: z.string() });
const entries = (...kinds) => z.array(z.discriminatedUnion('kind', kinds)).max(10);

const query = z.object({ by: z.enum(['day', 'week']).default('day'), search: z.string().optional() });
const body = z.object({
  title: z.string().min(1).max(50),
  minutes: z.number().min(5).max(90),
  room: z.string().nullable(),
  code: z.string().optional(),
  entries: entries(mark, note),
  points: z.record(z.string(), z.number()),
  place: z.tuple([z.number(), z.number()]),
});
const response = z.object({
  id: z.uuid(),
  count: z.number(),
  percent: z.number().nullable(),
  entries: entries(mark, note),
});
const ROLL = { access: ['administrator', 'teacher'], scope: 'marks', params: z.object({ id: z.string() }) };

function documentOf({ name = NAME, ...changes } = {}) {
  const contract = { ...ROLL, query, body, response, ...changes };

  return JSON.parse(JSON.stringify(openApiDocument([{ name, tag: 'Rolls', contract }], '1', 'adsum')));
}

function breaks(after, before = {}) {
  return breaksBetween(documentOf(before), documentOf(after)).map((text) => text.replace(/^POST \S+ /, ''));
}

const asking = (fields) => ({ query: query.extend(fields) });
const sending = (fields) => ({ body: body.extend(fields) });
const answering = (fields) => ({ response: response.extend(fields) });

it.each([
  ['is gone', { name: 'POST /lists/:id' }],
  ['is gone', { name: 'PUT /rolls/:id' }],
  ['is closed to the role teacher', { access: ['administrator'] }],
  ['is closed to the scope marks', { scope: 'all' }],
  ['path 1 has a narrower format', { params: z.object({ id: z.uuid() }) }],
  ['query search is gone', { query: query.omit({ search: true }) }],
  ['now requires query search', asking({ search: z.string() })],
  ['now requires query page', asking({ page: z.string() })],
  ['query by is no longer accepted as "week"', asking({ by: z.enum(['day']).default('day') })],
  ['query by has another default', asking({ by: z.enum(['day', 'week']).default('week') })],
  ['body as application/json is gone', { isForeignForm: true }],
  ['body.code is gone', { body: body.omit({ code: true }) }],
  ['body now requires code', sending({ code: z.string() })],
  ['body now requires zone', sending({ zone: z.string() })],
  ['body.title has a narrower maxLength', sending({ title: z.string().min(1).max(49) })],
  ['body.title has a narrower minLength', sending({ title: z.string().min(2).max(50) })],
  ['body.code has a narrower maxLength', sending({ code: z.string().max(500).optional() })],
  ['body.code has a narrower pattern', sending({ code: z.string().regex(/^\w+$/).optional() })],
  ['body.code is no longer accepted as string', sending({ code: z.enum(['a']).optional() })],
  ['body.minutes has a narrower maximum', sending({ minutes: z.number().min(5).max(60) })],
  ['body.minutes has a narrower minimum', sending({ minutes: z.number().min(10).max(90) })],
  ['body.minutes has a narrower multipleOf', sending({ minutes: z.number().min(5).max(90).multipleOf(5) })],
  ['body.minutes is no longer accepted as number', sending({ minutes: z.int().min(5).max(90) })],
  ['body.room is no longer accepted as null', sending({ room: z.string() })],
  ['body.entries has a narrower maxItems', sending({ entries: entries(mark, note).max(5) })],
  ['body.entries[].kind is no longer accepted as "note"', sending({ entries: entries(mark) })],
  [
    'body.entries[].status is no longer accepted as "late"',
    sending({ entries: entries(mark.extend({ status: z.enum(['present']) }), note) }),
  ],
  ['body.points.* has a narrower minimum', sending({ points: z.record(z.string(), z.number().min(0)) })],
  ['body.points key has a narrower maxLength', sending({ points: z.record(z.string().max(9), z.number()) })],
  ['body.place[1] has a narrower maximum', sending({ place: z.tuple([z.number(), z.number().max(90)]) })],
  ['answer as application/json is gone', { response: ['text/csv'] }],
  ['answer.count is gone', { response: response.omit({ count: true }) }],
  ['answer may now lack count', answering({ count: z.number().optional() })],
  ['answer.count may now be null', answering({ count: z.number().nullable() })],
  ['answer.count is no longer answered as number', answering({ count: z.string() })],
  ['answer.id has another format', answering({ id: z.string() })],
  ['answer.entries[].text is gone', answering({ entries: entries(mark, note.omit({ text: true })) })],
  [
    'answer.entries[].status is no longer answered as "late"',
    answering({ entries: entries(mark.extend({ status: z.enum(['present', 'tardy']) }), note) }),
  ],
])('finds the break: %s', (text, changes) => {
  expect(breaks(changes)).toContain(text);
});

it('finds a route that is no longer public, and one that now needs a body', () => {
  expect(breaks({}, { access: 'public' })).toEqual(['is closed to the public']);
  expect(breaks({}, { body: undefined })).toEqual(['now requires a body']);
});

it('finds a field gone from the problem document', () => {
  const after = documentOf();
  delete after.components.responses.Problem.content['application/problem+json'].schema.properties.code;

  expect(breaksBetween(documentOf(), after)).toEqual(['Problem.code is gone']);
});

it('takes a keyword that it does not know for a break', () => {
  expect(breaks(sending({ entries: entries(mark, note).meta({ uniqueItems: true }) }))).toEqual([
    'body.entries has a narrower uniqueItems',
  ]);
});

const stay = z.object({ kind: z.literal('stay'), hours: z.number() });
const widerMark = mark.extend({ status: z.enum(['present', 'late', 'absent']), at: z.string().optional() });

it.each([
  ['nothing', {}],
  ['another role', { access: ['administrator', 'teacher', 'student'] }],
  ["another name for a path's parameter", { name: 'POST /rolls/:rollId', params: z.object({ rollId: z.string() }) }],
  ['parameters that may be left out', asking({ page: z.string().optional(), size: z.coerce.number().default(20) })],
  ['fields that may be left out', sending({ zone: z.string().default('UTC'), title: z.string().optional() })],
  ['wider limits and types', sending({ title: z.string().max(99).nullable(), minutes: z.number() })],
  ['more kinds and values to send', sending({ entries: entries(stay, widerMark, note) })],
  [
    'more fields, kinds and values in answers',
    answering({ name: z.string(), entries: entries(stay, widerMark, note) }),
  ],
  ['answers that are more certain', answering({ percent: z.number(), count: z.int() })],
])('finds no break in %s', (_what, changes) => {
  expect(breaks(changes)).toEqual([]);
});

it('finds no break in a new route', () => {
  const after = documentOf();
  Object.assign(after.paths, documentOf({ name: 'GET /lists/:id' }).paths);

  expect(breaksBetween(documentOf(), after)).toEqual([]);
});
