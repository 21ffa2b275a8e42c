import { unique } from '#core/collections';
import { clipped } from '#core/fields';
import { Problem } from '#core/problem';
import type { TableRow } from '#core/table';
import { TABLE_LIMITS } from '#core/table';
import { fold, listedIn } from '#core/text';
import type { Day, Instant } from '#core/time';
import type { DateOrder } from '#core/written-time';
import { writtenDay } from '#core/written-time';
import { markProblem } from '#features/marks/domain';
import { isSeriesTooLong, seriesDays, sessionProblem } from '#features/sessions/domain';
import { requireDaysInOrder } from '#features/sites/domain';
import type { MarkImport } from './contracts';
import { findHeaders, rowsBelow } from './headers';
import { IMPORT_LIMITS } from './limits';
import type { Clocks, MomentReader } from './moments';
import { momentReader, settleOrder } from './moments';
import { markImportProblem } from './problems';

// The file from which Moodle makes sessions.

export interface ListedSession {
  startsAt: Instant;
  endsAt?: Instant;
  group: string;
  topic: string;
}

const COLUMNS = {
  course: /^(course( short ?name)?|curso|nombre corto del curso)$/,
  groups: /^(groups?|grupos?)$/,
  date: /^(session ?date|date|fecha( de (la )?sesion)?)$/,
  from: /^(from|desde|de)\b/,
  to: /^(to|hasta|a)\b/,
  description: /^descrip/,
  repeatOn: /^(repeat ?on|repetir (en|el))/,
  repeatEvery: /^(repeat ?every|repetir cada)/,
  repeatUntil: /^(repeat ?until|repetir hasta)/,
};
const WEEKDAYS = ['mon|lun', 'tue|mar', 'wed|mie', 'thu|jue', 'fri|vie', 'sat|sab', 'sun|dom'];

type Cells = (name: keyof typeof COLUMNS) => string;

function unreadable(text: string): never {
  throw markImportProblem('marks-bad-time', { text: text.slice(0, 40) });
}

/** Moodle repeats only when it is told on which days, how often and until when. */
function daysOf(cell: Cells, order: DateOrder): Day[] {
  const day = writtenDay(cell('date'), order) ?? unreadable(cell('date'));
  if (!cell('repeatOn') || !cell('repeatEvery') || !cell('repeatUntil')) return [day];

  const repeat = {
    until: writtenDay(cell('repeatUntil'), order) ?? unreadable(cell('repeatUntil')),
    weekdays: listedIn(fold(cell('repeatOn'))).map(
      (name) => WEEKDAYS.findIndex((names) => new RegExp(`^(${names})`).test(name)) + 1 || unreadable(name),
    ),
    everyWeeks: Math.max(0, Math.floor(Number(cell('repeatEvery')))) || unreadable(cell('repeatEvery')),
  };
  requireDaysInOrder(day, repeat.until);
  if (isSeriesTooLong(day, repeat)) throw sessionProblem('series-too-long');

  return seriesDays(day, repeat);
}

function sessionsIn(cell: Cells, order: DateOrder, readMoment: MomentReader): ListedSession[] {
  const groups = listedIn(cell('groups'), /;/).map((name) => clipped(name, 80));
  const topic = clipped(cell('description').replace(/<[^<>]*>/g, ' '), 200);

  // A workbook may hold a time as one on some day of its own.
  const at = (day: Day, name: 'from' | 'to'): Instant =>
    readMoment(`${day} ${cell(name).replace(/^\d{4}-\d\d-\d\d[T ]/, '')}`) ?? unreadable(cell(name));

  return daysOf(cell, order).flatMap((day) => {
    const [startsAt, endsAt] = [at(day, 'from'), cell('to') ? at(day, 'to') : undefined];
    if (endsAt && endsAt < startsAt) throw markProblem('session-times-invalid');

    return (groups.length > 0 ? groups : ['']).map((group) => ({
      startsAt,
      endsAt: endsAt === startsAt ? undefined : endsAt,
      group,
      topic,
    }));
  });
}

/** Of a file for several courses, only the rows for `code` are read. */
export function readSessionList(
  rows: readonly TableRow[],
  clocks: Clocks,
  code: string,
): { sessions: ListedSession[]; skipped: MarkImport['skipped'] } | undefined {
  const [header] = findHeaders(rows.slice(0, TABLE_LIMITS.headingRows), COLUMNS, (has) => has('date') && has('from'));
  if (!header) return undefined;

  const below = rowsBelow(rows, header.row);
  const order = settleOrder(
    below.flatMap((row) => [header.cell(row, 'date'), header.cell(row, 'repeatUntil')]),
    clocks,
  );
  const readMoment = momentReader([], clocks);
  const hasSeveral = unique(below.map((row) => fold(header.cell(row, 'course'))).filter(Boolean)).length > 1;
  const [sessions, skipped] = [[] as ListedSession[], [] as MarkImport['skipped']];

  for (const row of below) {
    try {
      const course = header.cell(row, 'course');
      if (hasSeveral && fold(course) !== fold(code))
        throw markImportProblem('marks-other-course', { course: course.slice(0, 60) });

      sessions.push(...sessionsIn((name) => header.cell(row, name), order, readMoment));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      skipped.push({ row: row.number, reason: error.reason });
    }
    if (sessions.length > IMPORT_LIMITS.sessions) throw markImportProblem('marks-too-many', IMPORT_LIMITS);
  }

  return { sessions, skipped };
}
