import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { hashRecord } from '#features/ledger/domain';
import { toRecord } from '#features/ledger/server';
import { NOW, startSchool, unguardEntries } from './server';

/** A class whose three students are marked present, late and absent, in that order. */
export async function markedSchool() {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const site = await school.admin.call('GET /site');
  for (const [index, status] of ['present', 'late', 'absent'].entries())
    await school.mark(bio.session, bio.students[index], status);

  const exported = async () => (await (await school.admin.call('GET /ledger/export')).text()).trimEnd().split('\n');
  const check = () => school.admin.call('POST /ledger/verify');

  /** What someone who holds the database can do. */
  async function tamper(...statements) {
    await unguardEntries(school.context);
    for (const statement of statements) await sql.raw(statement).execute(school.context.db);
  }

  async function rehash() {
    for (const row of await school.stored('entries'))
      await tamper(`update entries set leaf_hash = '${hashRecord(toRecord(row))}' where id = '${row.id}'`);
  }

  /** Leaves no trace on the server, which then signs the new history with its own key. */
  async function rewrite(...statements) {
    await tamper(...statements, 'delete from tree_nodes', 'delete from checkpoints');
    await rehash();
  }

  function markMany(person, count) {
    const mark = { sessionId: bio.session.id, personId: person.id, status: 'present', at: NOW };

    return school.admin.call('POST /marks', {
      body: { marks: Array.from({ length: count }, () => ({ ...mark, id: randomUUID() })) },
    });
  }

  return { ...school, ...bio, site, exported, check, tamper, rehash, rewrite, markMany };
}

export const MAKE_ANA_ABSENT =
  "update entries set statement = replace(statement, 'present', 'absent') where position = 0";
export const CUT_OFF_CARLA = 'delete from entries where position = 2';

/** Every way to change one value of an object, or to add or drop one. */
export function* alterations(value) {
  if (value === null || typeof value !== 'object') {
    yield typeof value === 'number' ? value + 1 : `${value}`.replace(/.$/, (last) => (last === '1' ? '2' : '1'));
    return;
  }
  if (Array.isArray(value)) return yield [...value, 'x'];

  yield { ...value, extra: 1 };
  for (const key of Object.keys(value)) {
    yield { ...value, [key]: undefined };
    for (const altered of alterations(value[key])) yield { ...value, [key]: altered };
  }
}
