import { unique } from '#core/collections';
import { clipped } from '#core/fields';
import type { TableRow } from '#core/table';
import { TABLE_LIMITS } from '#core/table';
import { fold, listedIn } from '#core/text';
import type { Day, Instant } from '#core/time';
import { DATE_ORDERS, writtenClock, writtenDay } from '#core/written-time';
import type { ColumnMeaning } from '#features/rosters/domain';
import { cellValue } from '#features/rosters/domain';
import { rowsBelow } from './headers';
import type { Clocks } from './moments';
import { momentReader } from './moments';

// A report with a row for each person and a column for each session, as Moodle and Adsum export it.

export interface Grid {
  isMoodle: boolean;
  /** What the columns before the sessions say of a person. */
  meanings: ColumnMeaning[];
  sessions: { column: number; startsAt: Instant; group: string; topic: string }[];
  rows: TableRow[];
}

export type GridCell = { word: string; share?: number; hours?: number } | { lastDay: Day } | undefined;

const EVERYONE = /^(all students|todos los (estudiantes|alumnos)|comun|common)\b/;
const MOODLE_MARK = /^(\S{1,8}) \((-?[\d.,]+) ?\/ ?([\d.,]+)\)$/;
const OWN_MARK = /^(.{1,100}?)(?: (\d+)\/\d+)?(?: \(.*\)|\*)?$/;

const IDENTITY: [ColumnMeaning, RegExp][] = [
  ['familyName', /^(last ?name|surname|apellidos?(\(s\))?)$/],
  ['givenName', /^(first ?name|name|nombre)$/],
  ['group', /^(groups?|grupos?)$/],
  ['externalId', /^(id|id ?number|numero de id)$/],
  ['email', /^(e-?mail( address)?|(direccion de )?correo( electronico)?|direccion email)$/],
  ['username', /^(user ?name|nombre de usuario)$/],
];

const isSessionHeading = (text: string): boolean =>
  writtenClock(text) !== undefined && DATE_ORDERS.some((order) => writtenDay(text, order));

/** Moodle's "Student ID" is a number of its own, and is left out. */
function meaningsOf(headings: readonly string[]): ColumnMeaning[] {
  const meanings = headings.map(
    (heading) => IDENTITY.find(([, pattern]) => pattern.test(fold(heading).replace(/_/g, ' ')))?.[0] ?? 'ignored',
  );

  return meanings.includes('familyName')
    ? meanings
    : meanings.map((meaning) => (meaning === 'givenName' ? 'fullName' : meaning));
}

/** After its time, Moodle names the session's group, and may go on with its description. */
function audienceOf(rest: string, groups: readonly string[]): { group: string; topic: string } {
  const everyone = EVERYONE.exec(fold(rest))?.[0];
  const group = everyone ? '' : (groups.find((name) => `${fold(rest)} `.startsWith(`${fold(name)} `)) ?? rest);

  return { group: clipped(group, 80), topic: clipped(rest.slice((everyone ?? group).length), 200) };
}

export function readGrid(rows: readonly TableRow[], clocks: Clocks): Grid | undefined {
  const header = rows
    .slice(0, TABLE_LIMITS.headingRows)
    .find(
      ({ cells }) =>
        cells.some(isSessionHeading) &&
        meaningsOf(cells).some((meaning) => meaning !== 'ignored' && meaning !== 'group'),
    );
  if (!header) return undefined;

  const [meanings, below] = [meaningsOf(header.cells), rowsBelow(rows, header)];
  const readMoment = momentReader(header.cells.filter(isSessionHeading), clocks);
  const groups = unique(below.flatMap(({ cells }) => listedIn(cells[meanings.indexOf('group')] ?? '', /,/))).sort(
    (a, b) => b.length - a.length,
  );

  return {
    isMoodle: meanings.includes('familyName'),
    meanings,
    rows: below,
    sessions: header.cells.flatMap((heading, column) => {
      const startsAt = isSessionHeading(heading) && readMoment(heading);

      return startsAt ? { column, startsAt, ...audienceOf(writtenClock(heading)?.rest ?? '', groups) } : [];
    }),
  };
}

/** Nothing where the person is unmarked, in another group, or not enrolled yet. */
export function readGridCell(written = '', isMoodle: boolean): GridCell {
  const text = cellValue(written);
  const [, word, points = '', most = ''] = MOODLE_MARK.exec(text) ?? [];
  if (word) return { word, share: Number(points.replace(',', '.')) / Number(most.replace(',', '.')) };

  const lastDay = /\b(ends|finaliza|termina)\b/i.test(text) && writtenDay(text.split(' ').at(-1) ?? '', 'day-first');
  if (lastDay) return { lastDay };
  if (!text || (isMoodle && /enrol|matricul|inscrip|suspend|^[←→]$/.test(fold(text)))) return undefined;

  const [, own = text, hours] = OWN_MARK.exec(text) ?? [];

  return { word: own, hours: Number(hours) || undefined };
}
