import type { Command } from 'commander';

/** Variables that belong to no flag, since secrets on a command line can be read by every user of the machine. */
const WITHOUT_FLAG = [
  'ADSUM_DATABASE_URL',
  'ADSUM_METRICS_TOKEN',
  'ADSUM_SMTP_URL',
  'ADSUM_MAIL_FROM',
  'ADSUM_PUSH_ORIGINS',
  'ADSUM_SECRET',
  'ADSUM_PRIVATE_ORIGINS',
  'ADSUM_CHROMIUM',
];

function variablesOf(command: Command): string[] {
  return [...command.options.flatMap(({ envVar }) => envVar ?? []), ...command.commands.flatMap(variablesOf)];
}

/** A misspelt name would otherwise pass unnoticed, and the server would start on its defaults. */
export function warnOfUnknownSettings(program: Command): void {
  const known = [...WITHOUT_FLAG, ...variablesOf(program)];

  for (const name of Object.keys(process.env).filter((one) => one.startsWith('ADSUM_') && !known.includes(one)))
    console.error(`adsum: ${name} is not a setting, and is ignored.`);
}
