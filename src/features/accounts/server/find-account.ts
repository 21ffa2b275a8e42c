import { type SelectQueryBuilder, sql } from 'kysely';
import { readPhone } from '#features/people/domain';
import type { Context } from '#platform/server/context';
import type { Database, Tables } from '#platform/server/database';

export interface FoundAccount {
  id: string;
  passwordHash: string | null;
  personIds: string[];
}

function knownAs(db: Database, typed: string): SelectQueryBuilder<Tables, 'people', { id: string }> {
  const people = db.selectFrom('people').select('id');

  return people.where(sql`lower(email)`, '=', typed).union(people.where(sql`lower(external_id)`, '=', typed));
}

/** As a user name, someone else's address or number would keep them from signing in by it. */
export async function namesOnlyOthers({ db }: Context, username: string, personId: string): Promise<boolean> {
  const people = await knownAs(db, username).execute();

  return people.length > 0 && people.every(({ id }) => id !== personId);
}

/**
 * By user name, or else by e-mail address, student number or phone number, all in lower case. One that fits several
 * accounts, such as a parent's phone, finds none. Two sites may give out one number, so the site named comes first.
 */
export async function findAccount({ db }: Context, typed: string, siteId?: string): Promise<FoundAccount | undefined> {
  const digits = readPhone(typed)?.replace('+', '') ?? '-';
  const byPhone = db
    .selectFrom('people')
    .select('id')
    .where('phone', 'in', [digits, `+${digits}`]);

  const accounts = db
    .selectFrom('accounts')
    .innerJoin('accountPeople', 'accountId', 'accounts.id')
    .innerJoin('people', 'people.id', 'personId')
    .select(['accounts.id', 'passwordHash', 'personId', 'siteId'])
    .where('archivedOn', 'is', null);
  // All three are asked, so that timing tells nothing. A phone comes last, since people set their own.
  const found =
    [
      await accounts.where('accounts.username', '=', typed).execute(),
      await accounts.where('personId', 'in', knownAs(db, typed)).execute(),
      await accounts.where('personId', 'in', byPhone).execute(),
    ].find(({ length }) => length > 0) ?? [];
  const atSite = found.filter((row) => row.siteId === siteId);
  const rows = atSite.length > 0 ? atSite : found;
  const [first] = rows;
  if (!first || rows.some(({ id }) => id !== first.id)) return undefined;

  return { id: first.id, passwordHash: first.passwordHash, personIds: rows.map(({ personId }) => personId) };
}
