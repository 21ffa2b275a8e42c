import { readFile, stat } from 'node:fs/promises';
import type { Command } from 'commander';
import type { Actor } from '#core/actor';
import { ACTIONS } from '#features/audit/domain';
import { commandLineActor, firstSiteOperator } from '#features/sites/server';
import { audit, by } from '#platform/server/audit';
import type { Context } from '#platform/server/context';
import { openData } from '../server/data';
import { commandProblem } from './problems';

export interface SharedOptions {
  data: string;
  site?: string;
  json?: boolean;
}

/** What a command has to say, to a program and to a person. */
export interface Output {
  json: unknown;
  lines: string[];
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function unreadable(file: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw commandProblem('file-unreadable', { file, cause: CAUSES[error.code ?? ''] ?? error.message });
  };
}

export async function readInput(file: string, limit: number): Promise<Buffer> {
  const { size } = await stat(file).catch(unreadable(file));
  if (size > limit) throw commandProblem('file-too-large', { file, megabytes: limit / 2 ** 20 });

  return readFile(file).catch(unreadable(file));
}

/** Names and titles come from files, and must not be able to send commands to a terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}

export function print(command: Command, output: Output): void {
  const { json } = command.optsWithGlobals<SharedOptions>();

  for (const line of json ? [JSON.stringify(output.json)] : output.lines.map(printable)) console.log(line);
}

function nameOf(command: Command): string {
  return command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();
}

/** After it has done its work, which a full disk must not pass off as failed. */
export async function auditCommand(context: Context, actors: Actor[], command: Command): Promise<void> {
  const action = nameOf(command);
  if (!ACTIONS[action] || command.opts().dryRun) return;

  await audit(
    context,
    actors.map((actor) => ({ ...by(actor), action })),
  ).catch(() => console.error('adsum: the audit log lacks a line for this.'));
}

type Work = (context: Context, actor: Actor) => Promise<Output>;

async function runAs(command: Command, actorIn: (context: Context) => Promise<Actor>, work: Work): Promise<void> {
  const context = await openData(command.optsWithGlobals<SharedOptions>().data);

  try {
    const actor = await actorIn(context);
    const output = await work(context, actor);

    await auditCommand(context, [actor], command);
    print(command, output);
  } finally {
    await context.close();
  }
}

/** Opens the data, does the work as the site's administrator, and prints the outcome. */
export function run(command: Command, work: Work): Promise<void> {
  return runAs(command, (context) => commandLineActor(context, command.optsWithGlobals<SharedOptions>().site), work);
}

/** The same for work that concerns all sites, and so needs none named. */
export function runForInstallation(command: Command, work: Work): Promise<void> {
  return runAs(command, firstSiteOperator, work);
}

export function fileCommand(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .argument('<file>')
    .option('--dry-run', 'show what would happen, and change nothing');
}
