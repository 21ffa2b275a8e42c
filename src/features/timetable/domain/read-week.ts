import type { Language } from '#core/languages';
import type { TableRow } from '#core/table';
import { fold, listedIn } from '#core/text';
import { isSpreadsheetError, restoreId } from '#features/rosters/domain';
import { SESSION_TYPES, type SessionType } from '#features/sessions/domain';
import { LONGEST, MAX_IMPORTED_LESSONS } from './limits';
import { timetableProblem } from './problems';
import type { Period, Shift } from './shapes';
import {
  COLUMNS,
  type Column,
  HEADINGS,
  LOOSE_HEADINGS,
  OTHER_HEADINGS,
  TYPE_NAMES,
  WEEKDAY_NAMES,
} from './week-words';

const REQUIRED = ['group', 'day', 'period', 'subject'] as const;
const ROWS_ABOVE_HEADINGS = 50;

const LONGEST_CELL: Record<Column, number> = {
  group: LONGEST.name,
  day: LONGEST.name,
  period: LONGEST.name,
  subject: 160,
  teacher: 2000,
  room: LONGEST.room,
  plan: LONGEST.title,
  shift: LONGEST.title,
  level: LONGEST.name,
  type: LONGEST.name,
  code: LONGEST.code,
};

export interface WeekLayout {
  headings: string[];
  places: Map<Column, number>;
}

/** A column that the file lacks is undefined, which leaves what is stored as it is. */
export type LessonCells = Partial<Record<Column, string>> & Record<(typeof REQUIRED)[number], string>;

function wordKey(text: string): string {
  return fold(text.slice(0, 100)).replace(/\(.*?\)|[^\p{L}\p{N}]/gu, '');
}

function keysIn(list: string): string[] {
  return listedIn(list, /,/).map(wordKey);
}

function plainKeys(column: Column): string[] {
  return keysIn([...Object.values(HEADINGS[column]), OTHER_HEADINGS[column]].join());
}

function layoutOf(headings: string[]): WeekLayout {
  const keys = headings.map(wordKey);
  const places = new Map<Column, number>();

  for (const keysOf of [plainKeys, (column: Column) => keysIn(LOOSE_HEADINGS[column])]) {
    for (const column of COLUMNS.filter((one) => !places.has(one))) {
      // "Periodo" beside "Hora" is the number, and the other its time.
      const wanted = column === 'period' ? ['periodo', ...keysOf(column)] : keysOf(column);
      const place = wanted
        .map((key) => keys.indexOf(key))
        .find((index) => index >= 0 && ![...places.values()].includes(index));
      if (place !== undefined) places.set(column, place);
    }
  }

  return { headings, places };
}

function missingFrom({ places }: WeekLayout): Column[] {
  return REQUIRED.filter((column) => !places.has(column));
}

function refuseTwinColumns({ headings, places }: WeekLayout): void {
  for (const place of places.values()) {
    const first = headings[place] ?? '';
    const second = headings.slice(place + 1).find((heading) => wordKey(heading) === wordKey(first));
    if (second) throw timetableProblem('week-heading-repeated', { first, second });
  }
}

/** Finds the headings below any titles, and passes over their repeats at the top of each printed page. */
export function readWeek(rows: readonly TableRow[]): { layout: WeekLayout; rows: TableRow[] } {
  const layouts = rows.slice(0, ROWS_ABOVE_HEADINGS).map(({ cells }) => layoutOf(cells));
  const [layout = layoutOf([])] = layouts.toSorted((a, b) => missingFrom(a).length - missingFrom(b).length);
  const missing = (language: Language): string =>
    missingFrom(layout)
      .map((column) => HEADINGS[column][language])
      .join(', ');
  if (missing('en')) throw timetableProblem('week-headings-missing', { missing: missing('en'), faltan: missing('es') });

  refuseTwinColumns(layout);

  const headingLine = layout.headings.join('\t');
  const lessons = rows.slice(layouts.indexOf(layout) + 1).filter(({ cells }) => cells.join('\t') !== headingLine);
  if (lessons.length === 0) throw timetableProblem('week-empty');
  if (lessons.length > MAX_IMPORTED_LESSONS) throw timetableProblem('week-too-long', { limit: MAX_IMPORTED_LESSONS });

  return { layout, rows: lessons };
}

function tidy(cell: string, column: Column): string {
  return (column === 'teacher' ? cell.replace(/[\r\n]+/g, ';') : cell)
    .normalize()
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/^'(?=[=+\-@])/, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

export function groupCell({ places }: WeekLayout, { cells }: TableRow): string {
  return tidy(cells[places.get('group') ?? 0] ?? '', 'group');
}

export function readCells({ headings, places }: WeekLayout, { cells }: TableRow): LessonCells {
  if (cells.length > headings.length) throw timetableProblem('lesson-extra-cells');

  const entries = [...places].map(([column, place]) => {
    const [heading, text, limit] = [headings[place] ?? '', tidy(cells[place] ?? '', column), LONGEST_CELL[column]];
    const isRequired = REQUIRED.some((required) => required === column);
    const isBlank = /^([-–—]*|n\/a|null)$/i.test(text);

    if (isBlank && isRequired) throw timetableProblem('lesson-cell-empty', { heading });
    if (text.length > limit) throw timetableProblem('lesson-cell-too-long', { heading, limit });
    if (isSpreadsheetError(text)) throw timetableProblem('lesson-cell-error', { heading, text });
    if (isBlank) return [column, ''];

    return [column, column === 'level' ? restoreId(text) : text];
  });

  return Object.fromEntries(entries);
}

const WEEKDAY_KEYS = Object.values(WEEKDAY_NAMES).flatMap((names) =>
  names.map((name, index) => ({ key: wordKey(name), weekday: index + 1 })),
);

/** A name, its first letters, or a number from 1 for Monday. One letter won't do: M is Monday and martes. */
export function readWeekday(text: string): number {
  if (/^0?[1-7]([.,]0+)?$/.test(text)) return Number.parseInt(text, 10);

  const typed = wordKey(text);
  const found = WEEKDAY_KEYS.find(({ key }) => typed.length > 1 && key.startsWith(typed));
  if (!found) throw timetableProblem('lesson-day-unknown', { text });

  return found.weekday;
}

const CLOCK = String.raw`(\d{1,2})[:.h](\d\d)(?::00)?`;
const PERIOD_NUMBER = new RegExp(
  String.raw`^(?:p|period|periodo|hora)?\.? ?([+-]?\d+)(?:[.,]0+|\.?(?:st|nd|rd|th|[oa°])?(?: hora)?)(?:(?:: | \()${CLOCK}.*)?$`,
);
const PERIOD_TIME = new RegExp(String.raw`^${CLOCK} ?(?:([ap])\.? ?m\.?)?(?: ?(?:-|a|to) ?${CLOCK}.*)?$`);

/** By its number, however that is dressed, or by the time at which it starts. */
export function readPeriod(text: string, shift: Shift): Period {
  const plain = fold(text)
    .replace(/[−–—]/g, '-')
    // How a spreadsheet's accounting and scientific formats write a number.
    .replace(/^\((\d+)\)$|^(\d+)-$/, '-$1$2')
    .replace(/^-?\d(\.\d+)?e\+?\d+$/, (number) => String(Number(number)));
  const [, number] = plain.match(PERIOD_NUMBER) ?? [];
  const [, hour, minute, half] = plain.match(PERIOD_TIME) ?? [];
  const hourOfDay = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const starts = `${String(hourOfDay).padStart(2, '0')}:${minute}`;

  // "8.00" is eight o'clock where a period starts then, and otherwise the number 8 with decimals.
  const period =
    shift.periods.find((one) => one.starts === starts) ?? shift.periods.find((one) => one.number === Number(number));
  if (!period) throw timetableProblem('period-not-found', { shift: shift.name, period: text });

  return period;
}

const TYPES = new Map(
  SESSION_TYPES.flatMap((type) => keysIn(Object.values(TYPE_NAMES[type]).join()).map((key) => [key, type])),
);

export function readType(text: string): SessionType | null {
  const type = TYPES.get(wordKey(text));
  if (text && !type) throw timetableProblem('lesson-type-unknown', { text });

  return type ?? null;
}
