import { sql } from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
import { transaction } from '#platform/server/context';
import { compiledOnce } from '#platform/server/queries';
import { dropDatabase, runSql } from '#test/postgres';
import { startServer, temporaryDatabase } from '#test/server';
import { openData } from '../../../main/server/data';
import { isStorageFailure, tableNames } from '.';

it('leaves nothing of a transaction whose connection is cut, and goes on', async () => {
  const { context, databaseUrl } = await startServer();

  const cut = transaction(context, async ({ db, files }) => {
    await db.insertInto('setUpLinks').values({ secretHash: 'half' }).execute();
    await files.save('half', Buffer.from('x'));

    const { rows } = await sql`select pg_backend_pid() as pid`.execute(db);
    await runSql(databaseUrl, `select pg_terminate_backend(${rows[0].pid}, 5000)`);
  });
  await expect(cut).rejects.toSatisfy(isStorageFailure);
  await context.files.save('whole', Buffer.from('x'));

  expect(await context.db.selectFrom('setUpLinks').selectAll().execute()).toEqual([]);
  expect(await context.files.list()).toEqual(['whole']);
});

it('does not report a commit after an error that the work caught', async () => {
  const { context } = await startServer();

  await expect(transaction(context, ({ db }) => sql`select 1 / 0`.execute(db).catch(() => {}))).rejects.toThrow(
    'rolled back',
  );
});

it('has a compiled query prepared once, and still runs it after a transaction failed', async () => {
  const { context } = await startServer();
  const double = compiledOnce((db, word: string) => db.selectNoFrom(sql`repeat(${word}, 2)`.as('twice')));
  const prepared = sql`select name from pg_prepared_statements where statement like '%repeat(%'`;

  await expect(
    transaction(context, ({ db }) => double(db, 'a').then(() => sql`select 1 / 0`.execute(db))),
  ).rejects.toThrow('zero');

  await transaction(context, async ({ db }) => {
    expect([await double(db, 'b'), await double(db, 'c')]).toEqual([[{ twice: 'bb' }], [{ twice: 'cc' }]]);
    expect((await prepared.execute(db)).rows).toHaveLength(1);
  });
});

it('lists a table after one that it refers to, even if that is the younger', async () => {
  const { context, databaseUrl } = await startServer();
  await runSql(databaseUrl, 'create table later (id text primary key)');
  await runSql(databaseUrl, 'alter table sites add later_id text references later');

  expect((await tableNames(context.db)).slice(0, 3)).toEqual(['migrations', 'later', 'sites']);
});

it('shows no password, right or wrong', async () => {
  const { context, databaseUrl } = await startServer();
  const url = new URL(databaseUrl);
  expect(context.location).toBe(`postgres://${url.host}${url.pathname}`);

  url.password = 'hunter2';
  await expect(openData('', { databaseUrl: url.href })).rejects.toThrow(
    /^The database cannot be reached: password authentication failed for user "adsum"$/,
  );
});

it('refuses a database that is not in UTF-8', async () => {
  const url = await temporaryDatabase({ migrated: false });
  const databaseUrl = new URL('latin', url).href;
  await runSql(url, "create database latin encoding 'LATIN1' template template0");
  onTestFinished(() => dropDatabase(databaseUrl));

  await expect(openData('', { databaseUrl })).rejects.toMatchObject({ code: 'database-not-utf8' });
});
