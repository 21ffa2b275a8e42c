import { isParticle } from './names';

const PLACEHOLDER = /^([-–—_.?*\s]+|n\/a|N\/A|null|NULL)$/;
const SPREADSHEET_ERROR = /^#(N\/[AD]|[¡¿]?[A-Z/0]+[!?])$/;
const EMAIL = /[^\s<>(),;:@"]{1,64}@[\p{L}\p{N}-]{1,63}(\.[\p{L}\p{N}-]{1,63})+/u;
const DATE = /\b(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4})(\b|T)/;
const GROUPED_DIGITS = /^\d{1,3}([., ]\d{3})+$/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+(\d+)$/i;

export function isSpreadsheetError(cell: string): boolean {
  return SPREADSHEET_ERROR.test(cell);
}

/** A cell on one line, or nothing where it only says that there is nothing. */
export function cellValue(cell = ''): string {
  // Far more than any value that is accepted, and little enough to keep a monstrous cell cheap.
  const start = cell.slice(0, 2000);

  return PLACEHOLDER.test(start) || isSpreadsheetError(start) ? '' : start.replace(/\s+/g, ' ');
}

/** The first address in a cell, which may also hold "mailto:", a name or more addresses. */
export function emailIn(value: string): string | null {
  return value.includes('@') ? (EMAIL.exec(value)?.[0] ?? null) : null;
}

/** Undoes what spreadsheets do to a number, as far as no digit was lost: 12345.0 and 1.2345E+04 are 12345. */
export function restoreId(written: string): string {
  const value = written.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));
  const [, first, rest = '', exponent] = SCIENTIFIC.exec(value) ?? [];

  return first && rest.length === Number(exponent) ? first + rest : value.replace(/^(\d+)\.0$/, '$1');
}

export function isRuinedId(id: string): boolean {
  return SCIENTIFIC.test(id);
}

/** The random login that Canvas gives to its test student. */
export function isTestLogin(username: string): boolean {
  return /^[\da-f]{32,}$/.test(username);
}

/** Equal for ids that a spreadsheet may have made of each other, by dropping zeros or by grouping thousands. */
export function looseId(id: string): string {
  return (GROUPED_DIGITS.test(id) ? id.replace(/\D/g, '') : id).toLowerCase().replace(/^(?=\d+$)0+(?=\d)/, '');
}

export function looksLikeId(written: string): boolean {
  const value = GROUPED_DIGITS.test(written) && written.length > 7 ? looseId(written) : restoreId(written);
  const isCode = /^[\p{L}\d][\p{L}\d./-]{2,29}$/u.test(value) && /\d{3}/.test(value) && !/^\d+\.\d\d?$/.test(value);

  return (isCode && !DATE.test(value)) || isRuinedId(value);
}

export function looksLikeUsername(value: string): boolean {
  return /^[a-z][a-z\d._-]{2,39}$/.test(value);
}

/** Words with capitals, which prose doesn't have throughout. Names typed in haste have none at all, and two words. */
export function looksLikeName(value: string): boolean {
  if (!/^\p{L}[\p{L}\p{M} .,'’´`()-]{1,79}$/u.test(value)) return false;

  const words = value.split(/[ ,]+/).filter((word) => word && !isParticle(word));
  const lowerCase = words.filter((word) => /\p{Ll}/u.test(word) && !/\p{Lu}/u.test(word));

  return lowerCase.length === 0 ? words.length <= 7 : value === value.toLowerCase() && [2, 3].includes(words.length);
}

/** A footer such as "Printed 03/02/2026" or "Teacher: Ms Ito", or a line without a letter. */
export function looksLikeNote(value: string): boolean {
  return DATE.test(value) || /:|^[#*`]|^(page|p[aá]gina|seite|sayfa) \d/i.test(value) || !/\p{L}/u.test(value);
}

/** Whether the values number the rows: 1, 2, 3, perhaps with gaps, or starting again for each group. */
export function isRowCounter(values: string[]): boolean {
  const numbers = values
    .map(restoreId)
    .filter((value) => /^\d{1,6}\.?$/.test(value))
    .map(Number);
  const isPadded = values.some((value) => /^0\d\d/.test(value));

  return !isPadded && numbers.length > 0 && most(numbers, (number) => number <= Math.max(99, 2 * values.length));
}

/** Most rather than all, since totals, notes and slips share the columns. */
export function most<Value>(values: Value[], test: (value: Value) => unknown): boolean {
  return values.filter(test).length > values.length * 0.6;
}
