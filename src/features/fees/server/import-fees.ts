import { type Actor, BURSARS, requireRole } from '#core/actor';
import { groupBy } from '#core/collections';
import type { Reason } from '#core/problem';
import type { Table } from '#core/table';
import { everyoneAtSite } from '#features/people/server';
import { type Context, newId, rehearse, transaction } from '#platform/server/context';
import { previewOf, readTable } from '#platform/server/tables';
import type { FeeFileOptions, FeeImport, FeeLine } from '../domain';
import { readFeeFile } from '../domain/read-fee-file';
import { insertLines } from './lines';
import { currencyAt, linesOf } from './statements';

const keyOf = (
  personId: string,
  { kind, amount, day, reference, description }: Pick<FeeLine, 'kind' | 'amount' | 'day' | 'reference' | 'description'>,
): string => JSON.stringify([personId, kind, amount, day, reference || description]);

/** A row that is on the account already adds nothing, unless the file has it more often. One that was rejected may come again. */
async function applyFile(context: Context, actor: Actor, table: Table, options: FeeFileOptions): Promise<FeeImport> {
  const currency = await currencyAt(context, actor.site.id);
  const mark = table.encoding === null ? '.' : undefined;
  const file = readFeeFile(table.rows, await everyoneAtSite(context, actor), { ...options, currency, mark });

  const stored = (await linesOf(context, { siteId: actor.site.id })).filter(
    ({ state, reversesId }) => state !== 'rejected' && !reversesId,
  );
  const held = groupBy(stored, (line) => keyOf(line.personId, line));
  const lines = file.lines.filter((line) => !held.get(keyOf(line.person.id, line))?.pop());

  await insertLines(
    context,
    actor,
    lines.map(({ row: _row, person, ...line }) => ({ ...line, id: newId(), personId: person.id })),
    false,
  );

  return { lines, known: file.lines.length - lines.length, skipped: file.skipped };
}

export async function importFees(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: FeeFileOptions,
): Promise<FeeImport> {
  requireRole(actor, BURSARS);

  const table = await readTable(file, options);

  return transaction(context, (context) => applyFile(context, actor, table, options));
}

export async function previewFees(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: FeeFileOptions,
): Promise<Table & { result: FeeImport | null; refusal: Reason | null }> {
  requireRole(actor, BURSARS);

  const table = await readTable(file, options);

  return previewOf(
    table,
    rehearse(context, (context) => applyFile(context, actor, table, options)),
  );
}
