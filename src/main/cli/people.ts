import type { Command } from 'commander';
import { parseInput } from '#core/fields';
import { TABLE_LIMITS } from '#core/table';
import {
  type GuardianImport,
  guardianImportOptions,
  LISTED_ROLES,
  peopleImportOptions,
  type RosterResult,
  rosterOptions,
} from '#features/rosters/domain';
import { importGuardians, importPeople, importRoster } from '#features/rosters/server';
import { encodingNote, flag, importCommand, importFlags, tableOutput, withTableOptions } from './importing';
import { fileCommand, type Output, readInput, run } from './run';

function rosterOutput(result: RosterResult, dryRun?: boolean): Output {
  const { people, added, updated, removed, guessedEncoding } = result;

  return tableOutput(result, {
    summary: [`${people.length} on the list: ${added} added, ${updated} updated, ${removed} removed.`],
    notes: [
      ...people.flatMap(({ row, warning }) => (warning ? `Row ${row}: ${warning.detail}` : [])),
      ...encodingNote(guessedEncoding),
    ],
    dryRun,
  });
}

function guardiansOutput(result: GuardianImport, dryRun?: boolean): Output {
  return tableOutput(result, {
    summary: [`${result.guardians.length} on the list: ${result.added} added, ${result.updated} updated.`],
    dryRun,
  });
}

function withListOptions(command: Command): Command {
  return withTableOptions(command)
    .option('--header-row <number>', 'the row with the headings, or 0 for none')
    .option('--columns <meanings>', 'such as externalId,familyName,givenName,ignored,email')
    .option('--same-person <rows>', 'rows in conflict that are the known person after all')
    .option('--different-person <rows>', 'rows that only share an e-mail address with someone');
}

export function addPeopleImports(imports: Command): void {
  withListOptions(importCommand(imports, 'roster', 'import a class list (CSV, xlsx, xls, ods)'))
    .option('--since <date>', 'the day from which new members count')
    .option('--remove-missing', 'make today the last day of members who are not on the list')
    .action(async (file: string, flags: unknown, command: Command) => {
      const options = parseInput(rosterOptions.extend({ ...importFlags, removeMissing: flag }), flags);
      const bytes = await readInput(file, TABLE_LIMITS.bytes);

      await run(command, async (context, actor) =>
        rosterOutput(await importRoster(context, actor, { code: options.class }, bytes, options), options.dryRun),
      );
    });

  withListOptions(fileCommand(imports, 'people', 'import staff, or students outside any class (CSV, xlsx, xls, ods)'))
    .requiredOption('--role <role>', `what everyone on the list is: ${LISTED_ROLES.join(', ')}`)
    .action(async (file: string, flags: unknown, command: Command) => {
      const options = parseInput(peopleImportOptions.extend({ dryRun: flag }), flags);
      const bytes = await readInput(file, TABLE_LIMITS.bytes);

      await run(command, async (context, actor) =>
        rosterOutput(await importPeople(context, actor, bytes, options), options.dryRun),
      );
    });

  withTableOptions(fileCommand(imports, 'guardians', "import students' guardians (CSV, xlsx, xls, ods)")).action(
    async (file: string, flags: unknown, command: Command) => {
      const options = parseInput(guardianImportOptions.extend({ dryRun: flag }), flags);
      const bytes = await readInput(file, TABLE_LIMITS.bytes);

      await run(command, async (context, actor) =>
        guardiansOutput(await importGuardians(context, actor, bytes, options), options.dryRun),
      );
    },
  );
}
