import type { Expression, ExpressionBuilder, Kysely, SqlBool } from 'kysely';
import { type Actor, isStaff } from '#core/actor';
import { peopleByEmail, personAtSite } from '#features/people/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { tableNames } from '#platform/server/database';
import type { Holding, Subject } from './holding';
import { HOLDINGS } from './holdings';

type Row = Record<string, unknown>;
type AnyTables = Record<string, Row>;
type Condition = (eb: ExpressionBuilder<AnyTables, string>, subject: Subject) => Expression<SqlBool>;

/** A holding, for code that treats all tables alike. */
interface AnyHolding {
  table: string;
  rows: Condition;
  alsoErased?: Condition;
  withheld?: readonly string[];
  fileOf?(row: Row): string | null;
  uploadOf?(row: Row): Tables['uploads'];
  isConfidential?(row: Row): boolean;
  erasure: Holding['erasure'];
}

export function anyTable({ db }: Context): Kysely<AnyTables> {
  return db as unknown as Kysely<AnyTables>;
}

/** Each before those that refer to it. */
export async function personalTables({ db }: Context): Promise<AnyHolding[]> {
  const names = (await tableNames(db)).map((name) =>
    name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase()),
  );

  return names.flatMap((table) => {
    const holding = HOLDINGS[table as keyof typeof HOLDINGS];

    return typeof holding === 'object' ? ({ table, ...holding } as unknown as AnyHolding) : [];
  });
}

export function rowsAbout(context: Context, { table, rows }: AnyHolding, subject: Subject): Promise<Row[]> {
  return anyTable(context)
    .selectFrom(table)
    .selectAll()
    .where((eb) => rows(eb, subject))
    .execute();
}

/** `sharesAccount` says that their account also stands for them at another site. */
export async function subjectOf(
  context: Context,
  actor: Actor,
  personId: string,
): Promise<Subject & { sharesAccount: boolean }> {
  const { email, roles } = await personAtSite(context, actor, personId);
  const isOwnAddress = email !== null && (await peopleByEmail(context, actor, email)).length === 1;

  const links = context.db.selectFrom('accountPeople').select('accountId');
  const [link, another] = await links.where('accountId', 'in', links.where('personId', '=', personId)).execute();

  return {
    personId,
    siteId: actor.site.id,
    accountId: link?.accountId ?? '',
    email: isOwnAddress ? email.toLowerCase() : '',
    isStaff: isStaff({ roles }),
    sharesAccount: another !== undefined,
  };
}
