import type { Actor } from '#core/actor';
import type { Table } from '#core/table';
import { addToClass, type ClassReference, requireClass } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { previewOf, readTable } from '#platform/server/tables';
import {
  guessLayout,
  type RosterChoices,
  type RosterOptions,
  type RosterPreview,
  type RosterResult,
  readRoster,
} from '../domain';
import { applyRoster } from './apply-roster';

const TOP_ROWS = 15;

function choicesIn({ headerRow, columns }: RosterOptions): RosterChoices {
  return { headerRow: headerRow === 0 ? null : headerRow, meanings: columns };
}

async function importTable(
  context: Context,
  actor: Actor,
  target: ClassReference,
  table: Table,
  options: RosterOptions,
): Promise<RosterResult> {
  const roster = readRoster(table.rows, choicesIn(options));

  return addToClass(context, actor, { ...target, dryRun: options.dryRun }, async (context, classId) => ({
    ...(await applyRoster(context, actor, classId, roster, options)),
    guessedEncoding: table.encodingGuessed ? table.encoding : null,
  }));
}

export async function importRoster(
  context: Context,
  actor: Actor,
  target: ClassReference,
  file: Uint8Array,
  options: RosterOptions,
): Promise<RosterResult> {
  return importTable(context, actor, target, await readTable(file, options), options);
}

/** A table that isn't read as a class list is still shown, so that its columns can be told their meaning. */
export async function previewRoster(
  context: Context,
  actor: Actor,
  classId: string,
  file: Uint8Array,
  options: RosterOptions,
): Promise<RosterPreview> {
  await requireClass(context, actor, classId, 'manage');

  const table = await readTable(file, options);
  const preview = await previewOf(
    table,
    importTable(context, actor, { id: classId }, table, { ...options, dryRun: true }),
  );

  return { ...preview, topRows: table.rows.slice(0, TOP_ROWS), ...guessLayout(table.rows, choicesIn(options)) };
}
