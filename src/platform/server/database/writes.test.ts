import { expect, it } from 'vitest';
import { startServer } from '#test/server';
import { insertAll, insertMissing, upsert } from '.';

async function notebook() {
  const { context, queries } = await startServer();
  const { db } = context;
  await db.schema
    .createTable('jottings')
    .addColumn('book', 'text')
    .addColumn('pageNumber', 'integer')
    .addColumn('text', 'text')
    .addColumn('colour', 'text')
    .addPrimaryKeyConstraint('jottingsKey', ['book', 'pageNumber'])
    .execute();

  return { db, queries, rows: () => db.selectFrom('jottings').selectAll().orderBy('pageNumber').execute() };
}

const page = (pageNumber, text, more) => ({ book: 'a', pageNumber, text, ...more });

it('inserts more rows than one statement can hold, and makes no query for none', async () => {
  const { db, queries, rows } = await notebook();
  const before = queries.count;
  await insertAll(db, 'jottings', []);
  expect(queries.count).toBe(before);

  await insertAll(
    db,
    'jottings',
    Array.from({ length: 12_000 }, (_, number) => page(number, 'x')),
  );
  expect(await rows()).toHaveLength(12_000);
});

it('keeps a row that is there, or changes just the columns given', async () => {
  const { db, rows } = await notebook();
  await upsert(db, 'jottings', ['book', 'pageNumber'], page(1, 'first', { colour: 'red' }));

  await expect(insertAll(db, 'jottings', [page(1, 'again')])).rejects.toThrow();
  await insertMissing(db, 'jottings', [page(1, 'again'), page(2, 'second')]);
  expect((await rows()).map(({ text }) => text)).toEqual(['first', 'second']);

  await upsert(db, 'jottings', ['book', 'pageNumber'], page(1, 'changed'));
  expect(await rows()).toEqual([page(1, 'changed', { colour: 'red' }), page(2, 'second', { colour: null })]);
});
