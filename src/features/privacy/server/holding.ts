import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import { sql } from 'kysely';
import type { Tables } from '#platform/server/database';

/** Whose data is wanted. An id or address that they lack is empty, which matches no row. */
export interface Subject {
  personId: string;
  siteId: string;
  accountId: string;
  isStaff: boolean;
  /** Empty too where others at the site share it. */
  email: string;
}

/** What a table holds about a person, for export and erasure alike. */
export interface Holding<Table extends keyof Tables = keyof Tables> {
  rows(eb: ExpressionBuilder<Tables, Table>, subject: Subject): Expression<SqlBool>;
  /** Columns that an export leaves out: secrets, and what is about someone else. */
  withheld?: readonly (keyof Tables[Table] & string)[];
  /** Rows that erasure deletes too, and that an export doesn't show, since they are someone else's. */
  alsoErased?: Holding<Table>['rows'];
  /** The id of the picture that belongs to a row. */
  fileOf?(row: Tables[Table]): string | null;
  uploadOf?(row: Tables[Table]): Tables['uploads'];
  /** Only the person gets such a row. An administrator's export of them would be a way to read their conversations. */
  isConfidential?(row: Tables[Table]): boolean;
  /** Rows stay only if they hold nothing but opaque ids, or are blanked. */
  erasure: 'delete' | 'stays' | Partial<Tables[Table]>;
}

export type Holdings = { [Table in keyof Tables]: Holding<Table> | 'impersonal' };

export const ofPerson = {
  rows: (_: unknown, { personId }: Subject) => sql<boolean>`person_id = ${personId}`,
  erasure: 'delete',
} as const;

export const ofOwner = {
  rows: (_: unknown, { personId }: Subject) => sql<boolean>`owner_id = ${personId}`,
  erasure: { ownerId: null },
} as const;
