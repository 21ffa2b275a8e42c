import type { Command } from 'commander';
import { z } from 'zod';
import { parseInput } from '#core/fields';
import { TABLE_LIMITS } from '#core/table';
import { type CardImportResult, cardImportOptions, READER_KINDS } from '#features/cards/domain';
import { importCards } from '#features/cards/server';
import { type EventImport, eventImportOptions } from '#features/events/domain';
import { importEvents } from '#features/events/server';
import { TIMETABLE_LIMIT, type TimetableResult, timetableOptions } from '#features/sessions/domain';
import { importTimetable } from '#features/sessions/server';
import { WEEKDAY_NAMES, type WeekResult, weekOptions } from '#features/timetable/domain';
import { importWeek } from '#features/timetable/server';
import { addCampusImports } from './campus';
import {
  DRY_RUN_NOTE,
  encodingNote,
  flag,
  importCommand,
  importFlags,
  tableOutput,
  withTableOptions,
} from './importing';
import { addIntegrationImports } from './integrations';
import { addPeopleImports } from './people';
import { fileCommand, type Output, readInput, run } from './run';

function skippedEvents({
  skipped,
}: Pick<TimetableResult, 'skipped'>): { title: string; reason: string; code: string }[] {
  return skipped.map(({ title, reason }) => ({ title, reason: reason.detail, code: reason.code }));
}

function timetableOutput(result: TimetableResult, dryRun?: boolean): Output {
  const count = (outcome: string): number => result.sessions.filter((session) => session.outcome === outcome).length;
  const skipped = skippedEvents(result);

  return {
    json: { ...result, skipped },
    lines: [
      `${result.sessions.length} in the file: ${count('added')} added, ${count('updated')} updated, ${result.dropped} dropped.`,
      ...(count('held') > 0 ? [`${count('held')} not changed, because their roll has been taken.`] : []),
      ...skipped.map(({ title, reason }) => `"${title}" skipped: ${reason}`),
      ...(dryRun ? [DRY_RUN_NOTE] : []),
    ],
  };
}

function eventsOutput({ events, ...result }: EventImport, dryRun?: boolean): Output {
  const count = (outcome: string): number => events.filter((event) => event.outcome === outcome).length;
  const skipped = skippedEvents(result);

  return {
    json: { events, skipped },
    lines: [
      `${events.length} events in the file: ${count('added')} added, ${count('updated')} updated.`,
      ...skipped.map(({ title, reason }) => `"${title}" skipped: ${reason}`),
      ...(dryRun ? [DRY_RUN_NOTE] : []),
    ],
  };
}

function weekOutput(result: WeekResult, dryRun?: boolean): Output {
  const { lessons, added, updated, removed, missing, created, clashes } = result;

  return tableOutput(result, {
    summary: [
      `${lessons} lessons in the file: ${added} added, ${updated} updated, ${removed} removed.`,
      `New: ${created.homeGroups.length} home groups, ${created.courses.length} courses, ${created.classes.length} classes.`,
      ...(missing > removed ? [`${missing - removed} not in the file stay. --remove-missing takes them off.`] : []),
    ],
    notes: [
      ...clashes.map(({ name, weekday, lessons }) => {
        const places = lessons.map(({ homeGroup, subject, starts }) => `${starts} ${homeGroup} ${subject}`);

        return `Clash for ${name} on ${WEEKDAY_NAMES.en[weekday - 1]}: ${places.join(', ')}.`;
      }),
      ...encodingNote(result.guessedEncoding),
    ],
    dryRun,
  });
}

function cardsOutput(result: CardImportResult, dryRun?: boolean): Output {
  return tableOutput(result, {
    summary: [`${result.cards.length} cards in the file: ${result.added} added, ${result.blocked} blocked.`],
    dryRun,
  });
}

export function addImportCommands(program: Command): void {
  const imports = program.command('import').description('import a file');

  addPeopleImports(imports);

  importCommand(imports, 'timetable', 'import sessions from an iCalendar file')
    .option('--from <date>', 'the first day')
    .option('--to <date>', 'the day after the last')
    .option('--zone <zone>', "for times that name no zone (default: the site's)")
    .action(async (file: string, flags: unknown, command: Command) => {
      const options = parseInput(timetableOptions.extend(importFlags), flags);
      const bytes = await readInput(file, TIMETABLE_LIMIT);

      await run(command, async (context, actor) =>
        timetableOutput(await importTimetable(context, actor, { code: options.class }, bytes, options), options.dryRun),
      );
    });

  fileCommand(imports, 'events', 'import public events from an iCalendar file')
    .option('--from <date>', 'the first day (default: today)')
    .option('--to <date>', 'the day after the last (default: a year later)')
    .option('--zone <zone>', "for times that name no zone (default: the site's)")
    .option('--kind <name>', 'the kind of new events')
    .option('--points <number>', 'what new events are worth')
    .action(async (file: string, flags: unknown, command: Command) => {
      const options = parseInput(eventImportOptions.extend({ dryRun: flag }), flags);
      const bytes = await readInput(file, TIMETABLE_LIMIT);

      await run(command, async (context, actor) =>
        eventsOutput(await importEvents(context, actor, bytes, options), options.dryRun),
      );
    });

  withTableOptions(fileCommand(imports, 'cards', 'import a list of cards (CSV, xlsx, xls, ods)'))
    .option('--spelling <kind>', `how the cards are written: ${READER_KINDS.join(', ')}`)
    .action(async (file: string, flags: unknown, command: Command) => {
      const options = parseInput(cardImportOptions.extend({ dryRun: flag }), flags);
      const bytes = await readInput(file, TABLE_LIMITS.bytes);

      await run(command, async (context, actor) =>
        cardsOutput(await importCards(context, actor, bytes, options), options.dryRun),
      );
    });

  withTableOptions(fileCommand(imports, 'week', "import the school's weekly timetable (CSV, xlsx, xls, ods)"))
    .option('--year <name>', 'the school year (default: the current one)')
    .option('--plan <name>', 'the study plan of new home groups whose rows name none')
    .option('--shift <name>', 'the shift of new home groups whose rows name none')
    .option('--remove-missing', "take off the lessons and teachers that the file's home groups no longer have")
    .action(async (file: string, flags: unknown, command: Command) => {
      const options = parseInput(
        weekOptions.extend({ year: z.string().optional(), dryRun: flag, removeMissing: flag }),
        flags,
      );
      const bytes = await readInput(file, TABLE_LIMITS.bytes);

      await run(command, async (context, actor) =>
        weekOutput(await importWeek(context, actor, options.year, bytes, options), options.dryRun),
      );
    });

  addCampusImports(imports);
  addIntegrationImports(imports);
}
