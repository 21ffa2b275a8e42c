import type { SelectQueryBuilder } from 'kysely';

const PAGE_SIZE = 30;

/** The first rows of a query that is in order and starts where the last page ended. */
export async function firstPage<Tables, Name extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Name, Row>,
): Promise<{ rows: Row[]; hasMore: boolean }> {
  const rows = (await query.limit(PAGE_SIZE + 1).execute()) as Row[];

  return { rows: rows.slice(0, PAGE_SIZE), hasMore: rows.length > PAGE_SIZE };
}
