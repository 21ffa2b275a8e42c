import { fold } from '#core/text';
import { addDays, type Day, toInstant } from '#core/time';
import type { FeeFileOptions } from './contracts';
import { feeProblem } from './problems';

const LOCAL_DATE = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})\b/;
const MONTHS = 'jan|ene feb mar apr|abr may jun jul aug|ago sep|set oct nov dec|dic'.split(' ');
const SPREADSHEET_DAY_ZERO = '1899-12-30';

/** Any date with a part above 12 settles it for the whole file. */
export function isDayFirst(dates: readonly string[], { dateOrder }: FeeFileOptions): boolean {
  const parts = dates.map((date) => date.match(LOCAL_DATE)).filter((match) => match !== null);
  if (dateOrder) return dateOrder === 'day-first';
  if (parts.some(([, first]) => Number(first) > 12)) return true;

  const doubtful = parts.find(([, first, second]) => Number(first) !== Number(second));
  if (doubtful && !parts.some(([, , second]) => Number(second) > 12))
    throw feeProblem('fee-dates-ambiguous', { text: doubtful[0] });

  return false;
}

/** Year, month and day of one such as `25 Feb 2026`, `February 25, 2026` or `25 de febrero de 2026`. */
function namedParts(text: string): string[] {
  const month = MONTHS.findIndex((names) => new RegExp(`(?<![a-z])(${names})`).test(fold(text)));
  const [day, year] = text.match(/\d+/g) ?? [];

  return month >= 0 && day && year?.length === 4 ? [year, String(month + 1), day] : [];
}

export function readDay(text: string, dayFirst: boolean): Day {
  if (/^[45]\d{4}$/.test(text)) return addDays(SPREADSHEET_DAY_ZERO, Number(text));

  const [, first, second, year] = text.match(LOCAL_DATE) ?? [];
  const local = dayFirst ? [year, second, first] : [year, first, second];
  const parts = year ? local : (text.match(/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/)?.slice(1) ?? namedParts(text));
  const day = parts.map((part) => part?.padStart(2, '0')).join('-');
  if (!/^20/.test(day) || Number.isNaN(Date.parse(day)) || !toInstant(day).startsWith(day))
    throw feeProblem('fee-date-unreadable', { text: text.slice(0, 40) });

  return day;
}
