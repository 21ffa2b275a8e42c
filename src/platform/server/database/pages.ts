import type { SelectQueryBuilder } from 'kysely';

const PAGE_SIZE = 30;

/** The first rows of a query that is in order and starts where the last page ended. */
export async function firstPage<Tables, Name extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Name, Row>,
  size = PAGE_SIZE,
): Promise<{ rows: Row[]; hasMore: boolean }> {
  const rows = (await query.limit(size + 1).execute()) as Row[];

  return { rows: rows.slice(0, size), hasMore: rows.length > size };
}
