import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Command } from 'commander';
import { parseInput } from '#core/fields';
import { Problem } from '#core/problem';
import { TABLE_LIMITS } from '#core/table';
import type { RunCounts } from '#features/connections/domain';
import { markImportOptions } from '#features/mark-imports/domain';
import { importMarks } from '#features/mark-imports/server';
import { BUNDLE_LIMITS, bundleOptions } from '#features/oneroster/domain';
import { BUNDLE_FILES, importBundle, unpackBundle } from '#features/oneroster/server';
import { flag, importCommand, importFlags, tableOutput, withTableOptions } from './importing';
import type { SharedOptions } from './run';
import { fileCommand, readInput, run, runForInstallation, unreadable } from './run';

const inWords = (counts: RunCounts): string =>
  Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([name, count]) => `${name}: ${count}`)
    .join(', ') || 'nothing';

async function readBundleAt(place: string): Promise<Map<string, Buffer>> {
  if (!(await stat(place).catch(unreadable(place))).isDirectory())
    return unpackBundle(await readInput(place, BUNDLE_LIMITS.bytes));

  const files = new Map<string, Buffer>();
  for (const name of await readdir(place).catch(unreadable(place)))
    if (BUNDLE_FILES.includes(name.toLowerCase()))
      files.set(name.toLowerCase(), await readInput(path.join(place, name), TABLE_LIMITS.unpackedBytes));

  return files;
}

function showProgress(share: number): void {
  if (process.stderr.isTTY) process.stderr.write(share < 1 ? `\r${Math.floor(100 * share)}%` : '\r    \r');
}

async function importOneRoster(place: string, flags: unknown, command: Command): Promise<void> {
  const [options, files] = [parseInput(bundleOptions.extend({ dryRun: flag }), flags), await readBundleAt(place)];

  // Its own first run may have added sites, which must not make the next one ask which is meant.
  await (command.optsWithGlobals<SharedOptions>().site ? run : runForInstallation)(command, async (context, actor) => {
    const result = await importBundle(context, actor, async () => files, {
      ...options,
      onProgress: showProgress,
    }).catch((error) => {
      if (error instanceof Problem && error.code === 'too-many-removals')
        error.message += ` To confirm, add --allow-removals ${error.reason.values.count}.`;
      throw error;
    });

    return {
      json: { ...result, skipped: result.skipped.map((one) => ({ ...one, reason: one.reason.detail })) },
      lines: [
        `${result.people} people, ${result.classes} classes and ${result.enrolments} enrolments in the bundle, for ${result.sites.join(', ')}.`,
        `${options.dryRun ? 'Would change' : 'Changed'} ${inWords(result.counts)}.`,
        ...result.skipped.map(({ file, row, reason }) => `${file}, row ${row}: ${reason.detail}`),
      ],
    };
  });
}

async function importMarksFile(file: string, flags: unknown, command: Command): Promise<void> {
  const options = parseInput(markImportOptions.extend({ ...importFlags, replace: flag, moodlePoints: flag }), flags);
  const bytes = await readInput(file, TABLE_LIMITS.bytes);

  await run(command, async (context, actor) => {
    const result = await importMarks(context, actor, { code: options.class }, bytes, options);

    return tableOutput(result, {
      summary: [`${options.dryRun ? 'Would add' : 'Added'} ${inWords(result.counts)}.`],
    });
  });
}

export function addIntegrationImports(imports: Command): void {
  const dateOrder = ['--date-order <order>', 'day-first or month-first, where nothing else settles it'] as const;

  fileCommand(imports, 'oneroster', 'import a OneRoster 1.1 or 1.2 bundle, as a zip or a folder')
    .option('--school <name>', 'import only this school, into this site')
    .option('--allow-removals <number>', 'confirm that up to this many people may be removed')
    .option(...dateOrder)
    .action(importOneRoster);

  withTableOptions(importCommand(imports, 'marks', 'import marks or sessions from Moodle, Adsum, Zoom or Teams'))
    .option('--session <start>', 'such as 2026-03-02T09:00, or an id, for a file about one session')
    .option('--zone <zone>', "of the times in the file (default: the site's)")
    .option('--minutes <number>', 'of new sessions whose end the file lacks (default: 60)')
    .option('--statuses <meanings>', 'such as R=late,FJ=excused')
    .option('--replace', 'also correct marks that were not imported')
    .option('--moodle-points', 'count percentages in this class as Moodle does')
    .option(...dateOrder)
    .action(importMarksFile);
}
