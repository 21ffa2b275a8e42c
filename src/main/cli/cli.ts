#!/usr/bin/env node
import { Command, Option } from 'commander';
import { Problem } from '#core/problem';
import { version } from '../../../package.json';
import { addAccountCommands } from './accounts';
import { addBackupCommands } from './backups';
import { addImportCommands } from './imports';
import { addLedgerCommands } from './ledger';
import { addReportCommand } from './report';
import { printable } from './run';
import { addServingCommands } from './serving';
import { addSessionCommands } from './sessions';
import { addSiteCommands } from './sites';

const program = new Command('adsum')
  .description('Self-hosted attendance')
  .version(version)
  .addOption(new Option('--data <folder>', 'where everything is stored').env('ADSUM_DATA').default('adsum-data'))
  .option('--site <name>', 'the site, where there are several')
  .option('--json', 'print one JSON value')
  .configureHelp({ showGlobalOptions: true });

addServingCommands(program);
addImportCommands(program);
addSessionCommands(program);
addReportCommand(program);
addLedgerCommands(program);
addBackupCommands(program);
addAccountCommands(program);
addSiteCommands(program);

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  // Problems and the system's errors explain themselves. Anything else is a bug, and its stack helps to report it.
  const isExplained = error instanceof Problem || (error instanceof Error && 'code' in error);

  console.error('adsum:', isExplained ? printable(error.message) : error);
  process.exitCode = 1;
}
