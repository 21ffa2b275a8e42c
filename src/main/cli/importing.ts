import type { Command } from 'commander';
import { z } from 'zod';
import type { Reason } from '#core/problem';
import { classCode } from '#features/classes/domain';
import { fileCommand, type Output } from './run';

// What the import commands share.

export const flag = z.boolean().optional();
export const importFlags = { class: classCode, dryRun: flag };
export const DRY_RUN_NOTE = 'This was a dry run, so nothing was changed.';

export function encodingNote(guessed: string | null): string[] {
  return guessed ? [`Read as ${guessed}. If accents look wrong, name the right one with --encoding.`] : [];
}

function skippedRows({
  skipped,
}: {
  skipped: { row: number; reason: Reason }[];
}): { row: number; reason: string; code: string }[] {
  return skipped.map(({ row, reason }) => ({ row, reason: reason.detail, code: reason.code }));
}

/** For an import of a table: what it did, the rows that it skipped, and any notes. */
export function tableOutput(
  result: Parameters<typeof skippedRows>[0],
  { summary, notes = [], dryRun }: { summary: string[]; notes?: string[]; dryRun?: boolean },
): Output {
  const skipped = skippedRows(result);

  return {
    json: { ...result, skipped },
    lines: [
      ...summary,
      ...skipped.map(({ row, reason }) => `Row ${row} skipped: ${reason}`),
      ...notes,
      ...(dryRun ? [DRY_RUN_NOTE] : []),
    ],
  };
}

export function importCommand(parent: Command, name: string, description: string): Command {
  return fileCommand(parent, name, description).requiredOption(
    '--class <code>',
    'the class, which is created if its code is new',
  );
}

export function withTableOptions(command: Command): Command {
  return command
    .option('--encoding <name>', 'such as windows-1252, if the guess is wrong')
    .option('--sheet <name>', 'the sheet of a workbook');
}
