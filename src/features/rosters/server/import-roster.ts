import type { Actor } from '#core/actor';
import type { Table } from '#core/table';
import { addToClass, type ClassReference, requireClass } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { readTable } from '#platform/server/tables';
import { type RosterOptions, type RosterPreview, type RosterResult, readRoster } from '../domain';
import { applyRoster } from './apply-roster';
import { choicesIn, previewList } from './preview-list';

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

export async function previewRoster(
  context: Context,
  actor: Actor,
  classId: string,
  file: Uint8Array,
  options: RosterOptions,
): Promise<RosterPreview> {
  await requireClass(context, actor, classId, 'manage');

  const table = await readTable(file, options);

  return previewList(
    table,
    choicesIn(options),
    importTable(context, actor, { id: classId }, table, { ...options, dryRun: true }),
  );
}
