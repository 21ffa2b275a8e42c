import { fold } from './text';
import { addDays, type Day, toInstant } from './time';

// Dates and times as other programs and people write them into files.

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const LOCAL_DATE = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)\b/;
const MONTHS = 'jan|ene feb mar apr|abr may jun jul aug|ago sep|set oct nov dec|dic'.split(' ');
const SPREADSHEET_DAY_ZERO = '1899-12-30';
/** Days since then, with the time as a fraction. */
const SERIAL = /^([45]\d{4})(?:[.,](\d+))?$/;
const CLOCK = /(?:^|[\sT,])(\d\d?)[:.h](\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.?\s?m\b\.?)?(?![.\d])/i;
/** As Adsum exports it, where a PM that follows is the name of a group. */
const PLAIN_CLOCK = /^\d{4}-\d\d-\d\d (\d\d):(\d\d)(?= |$)/;
const WHOLE_HOUR = /(?:^|\s)(\d\d?)()()\s*([ap])\.?\s?m\b/i;

/** Any date with a part above 12 settles it for the whole file. `doubtful` is one whose meaning nothing settles. */
export function dateOrderOf(dates: readonly string[]): { order: DateOrder; doubtful?: string } {
  const parts = dates.map((date) => date.match(LOCAL_DATE)).filter((match) => match !== null);
  if (parts.some(([, first]) => Number(first) > 12)) return { order: 'day-first' };
  if (parts.some(([, , second]) => Number(second) > 12)) return { order: 'month-first' };

  return { order: 'month-first', doubtful: parts.find(([, first, second]) => Number(first) !== Number(second))?.[0] };
}

/** Year, month and day of one such as `25 Feb 2026`, `February 25, 2026` or `25 de febrero de 2026`. */
function namedParts(text: string): string[] {
  const beforeYear = fold(text.split(/\d{4}/)[0] ?? '').replace('martes', '');
  const month = MONTHS.findIndex((names) => new RegExp(`(?<![a-z])(${names})`).test(beforeYear));
  const [day, year] = text.match(/\d+/g) ?? [];

  return month >= 0 && day && year?.length === 4 ? [year, String(month + 1), day] : [];
}

/** The date that the text begins with. */
export function writtenDay(text: string, order: DateOrder): Day | undefined {
  const [, serial] = SERIAL.exec(text) ?? [];
  if (serial) return addDays(SPREADSHEET_DAY_ZERO, Number(serial));

  const [, first, second, year] = text.match(LOCAL_DATE) ?? [];
  const local = [year?.padStart(4, '20'), ...(order === 'day-first' ? [second, first] : [first, second])];
  const yearFirst = text.match(/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/) ?? text.match(/^(\d{4})(\d\d)(\d\d)$/);
  const day = (year ? local : (yearFirst?.slice(1) ?? namedParts(text)))
    .map((part) => part?.padStart(2, '0'))
    .join('-');

  return /^20/.test(day) && !Number.isNaN(Date.parse(day)) && toInstant(day).startsWith(day) ? day : undefined;
}

/** The first time of day in the text, in seconds after midnight, and the words that follow it. */
export function writtenClock(text: string): { seconds: number; rest: string } | undefined {
  const [, , fraction] = SERIAL.exec(text) ?? [];
  if (fraction) return { seconds: Math.min(86_399, Math.round(86_400 * Number(`0.${fraction}`))), rest: '' };

  const match = PLAIN_CLOCK.exec(text) ?? CLOCK.exec(text) ?? WHOLE_HOUR.exec(text);
  if (!match) return undefined;

  const [hours = 0, minutes = 0, seconds = 0] = match.slice(1, 4).map((part) => Number(part ?? 0));
  const half = match[4]?.toLowerCase();
  if (hours > (half ? 12 : 23) || minutes > 59 || seconds > 59) return undefined;

  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;

  return { seconds: 3600 * hour + 60 * minutes + seconds, rest: text.slice(match.index + match[0].length).trim() };
}
