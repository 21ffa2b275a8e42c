import type { Actor } from '#core/actor';
import { chunks } from '#core/collections';
import type { Problem } from '#core/problem';
import type { Day } from '#core/time';
import type { RunCounts } from '#features/connections/domain';
import type { Context } from '#platform/server/context';
import { type Tables, upsert } from '#platform/server/database';
import { rest } from './pace';
import type { Bundle, Sourced } from './read-bundle';

/** Small enough that a mark which arrives during one waits some hundredths of a second. */
const ROWS_PER_STEP = 250;
const ROWS_PER_PAGE = 2000;

/** Each is one transaction, and leaves things so that running the import again finishes it. */
export type Step = (context: Context) => Promise<unknown>;

/** What an import will do at one site. It is worked out by reading alone, so a preview holds up nobody. */
export interface Plan {
  actor: Actor;
  today: Day;
  bundle: Bundle;
  /** Whether a school of the bundle is this site. */
  isHere(orgId: string): boolean;
  /** Whether a class that this site doesn't know may be another's. */
  isElsewhere(classId: string): boolean;
  steps: Step[];
  counts: RunCounts;
  /** Those who leave the school or a class. */
  leaving: Set<string>;
}

export function addSteps<Item>(
  plan: Plan,
  items: readonly Item[],
  write: (context: Context, batch: Item[]) => Promise<unknown>,
  counted?: keyof RunCounts,
): void {
  for (const batch of chunks(items, ROWS_PER_STEP)) plan.steps.push((context) => write(context, batch));
  if (counted) addCount(plan, counted, items.length);
}

export function addCount({ counts }: Plan, counted: keyof RunCounts, count = 1): void {
  if (count > 0) counts[counted] = (counts[counted] ?? 0) + count;
}

export function skipRow({ bundle }: Plan, file: string, { row }: Sourced, { reason }: Problem): void {
  bundle.skipped.push({ file: `${file}.csv`, row, reason });
}

type Thing = Tables['sourcedThings'];

export async function linksOf({ db }: Context, siteId: string, kind: Thing['kind']): Promise<Map<string, Thing>> {
  const rows = await db
    .selectFrom('sourcedThings')
    .selectAll()
    .where((row) => row.and({ siteId, kind }))
    .execute();

  return new Map(rows.map((row) => [row.sourceId, row]));
}

export function saveLink({ db }: Context, link: Thing): Promise<unknown> {
  return upsert(db, 'sourcedThings', ['siteId', 'kind', 'sourceId'], link);
}

/** Read a page at a time, so that others get their turn at the database. */
export async function allLinks<Name extends 'sourcedPeople' | 'sourcedEnrolments'>(
  { db }: Context,
  table: Name,
  siteId: string,
): Promise<Tables[Name][]> {
  const ofSite = db
    .selectFrom(table as 'sourcedPeople')
    .selectAll()
    .where('siteId', '=', siteId)
    .orderBy('sourceId')
    .limit(ROWS_PER_PAGE);
  const pages: { sourceId: string }[][] = [];

  do {
    pages.push(await ofSite.where('sourceId', '>', pages.at(-1)?.at(-1)?.sourceId ?? '').execute());
    await rest();
  } while (pages.at(-1)?.length === ROWS_PER_PAGE);

  return pages.flat() as Tables[Name][];
}
