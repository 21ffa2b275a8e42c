import path from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import { clipped, parseInput, requiredLine } from '#core/fields';
import { BUS_LIMITS } from '#features/buses/domain';
import { importBuses } from '#features/buses/server';
import { calendarSpan } from '#features/calendars/domain';
import { importNamedCalendar } from '#features/calendars/server';
import type { Skipped } from '#features/guide/domain';
import { FEED_BYTES } from '#features/news/domain';
import { importNews } from '#features/news/server';
import { MAP_LIMITS } from '#features/places/domain';
import { importPlaces } from '#features/places/server';
import { TIMETABLE_LIMIT } from '#features/sessions/domain';
import { fileCommand, type Output, readInput, run } from './run';

const flags = calendarSpan.extend({ dryRun: z.boolean().optional(), name: requiredLine(120).optional() });

type Flags = z.infer<typeof flags>;
type Work = (
  ...call: [...Parameters<Parameters<typeof run>[1]>, file: Buffer, flags: Flags, stem: string]
) => Promise<[json: object & { skipped?: Skipped }, summary: string]>;

function importing(limit: number, work: Work): (file: string, given: unknown, command: Command) => Promise<void> {
  return async (file, given, command) => {
    const [options, bytes] = [parseInput(flags, given), await readInput(file, limit)];

    await run(command, async (context, actor): Promise<Output> => {
      const [json, summary] = await work(context, actor, bytes, options, clipped(path.parse(file).name, 120));
      const skipped = (json.skipped ?? []).map(({ name, reason }) => `Skipped ${name}: ${reason.detail}`);

      return { json, lines: [`${options.dryRun ? 'Would import' : 'Imported'} ${summary}.`, ...skipped] };
    });
  };
}

export function addCampusImports(imports: Command): void {
  fileCommand(imports, 'calendar', 'import an academic calendar from an iCalendar file')
    .option('--name <name>', "the calendar to put it in (default: the file's name)")
    .option('--from <date>', 'the first day (default: a year ago)')
    .option('--to <date>', 'the day after the last (default: three years later)')
    .action(
      importing(TIMETABLE_LIMIT, async (context, actor, file, options, stem) => {
        const result = await importNamedCalendar(context, actor, options.name ?? stem, file, options);

        return [result, `${result.events} events`];
      }),
    );

  fileCommand(imports, 'buses', 'import lines, stops and times from a GTFS zip').action(
    importing(BUS_LIMITS.bytes, async (context, actor, file, { dryRun }) => {
      const result = await importBuses(context, actor, file, dryRun);

      return [
        result,
        `${result.routes} lines and ${result.stops} stops, whose service ends on ${result.lastDay ?? 'no day'}`,
      ];
    }),
  );

  fileCommand(imports, 'places', 'import places from a GeoJSON file').action(
    importing(MAP_LIMITS.bytes, async (context, actor, file, { dryRun }) => {
      const result = await importPlaces(context, actor, file, dryRun);

      return [result, `${result.places} places`];
    }),
  );

  fileCommand(imports, 'news', 'import news from an RSS or Atom file')
    .option('--name <name>', "the channel to put it in (default: the feed's title)")
    .action(
      importing(FEED_BYTES, async (context, actor, file, { name, dryRun }) => {
        const result = await importNews(context, actor, file, { channel: name, dryRun });

        return [result, `${result.items.length} items`];
      }),
    );
}
