import { groupBy } from '#core/collections';
import { TABLE_LIMITS, type TableRow } from '#core/table';
import { bareNumber } from '#core/text';
import { cellValue, emailIn, isSpreadsheetError, looseId, restoreId } from './cell-values';
import { nameKey } from './compare-names';
import { type HeadingKind, headingKind } from './headings';
import { rosterProblem } from './problems';

interface Known {
  externalId: string | null;
  name: string;
  email?: string | null;
}

interface Clues {
  externalId: string;
  email: string | null;
  name?: string;
}

const IDS: HeadingKind[] = ['institutionId', 'plainId', 'otherId', 'person'];
const NAMES: HeadingKind[] = [
  'fullName',
  'invertedName',
  'name',
  'person',
  'givenName',
  'middleName',
  'familyName',
  'secondFamilyName',
];

/** By the id as it is; else as a spreadsheet or a typist may have left it; else by address or name. Each only if one person fits. */
export function personFinder<Person extends Known>(people: readonly Person[]): (clues: Clues) => Person | undefined {
  const loose = (id: string): string => looseId(bareNumber(id));
  const exactly = groupBy(people, ({ externalId }) => externalId);
  const loosely = groupBy(people, ({ externalId }) => externalId && loose(externalId));
  const byEmail = groupBy(people, ({ email }) => email?.toLowerCase());
  const byName = groupBy(people, ({ name }) => nameKey(name));

  return ({ externalId, email, name }) =>
    [
      exactly.get(externalId),
      loosely.get(loose(externalId)),
      byEmail.get(email?.toLowerCase() ?? ''),
      name ? byName.get(nameKey(name)) : [],
    ].find((found) => found?.length === 1)?.[0];
}

export interface PeopleTable<Person> {
  /** Of the columns that don't say who a row is about. The others are empty. */
  headings: string[];
  rows: { row: number; cells: string[]; person?: Person; who: string }[];
}

/** Reads a table with a row for each of some people who are known already. `isOwn` claims a heading for the caller. */
export function readPeopleTable<Person extends Known>(
  rows: readonly TableRow[],
  people: readonly Person[],
  isOwn: (heading: string) => boolean,
): PeopleTable<Person> {
  const kindsIn = ({ cells }: TableRow): (HeadingKind | undefined)[] =>
    cells.map((cell) => (isOwn(cell) ? undefined : headingKind(cell)));
  const candidates = rows
    .slice(0, TABLE_LIMITS.headingRows)
    .filter((row) => row.cells.length > 1 && kindsIn(row).some((kind) => kind && kind !== 'group'));
  const header = candidates.find(({ cells }) => cells.some(isOwn)) ?? candidates[0];
  if (!header) throw rosterProblem('no-person-column');

  const [kinds, find] = [kindsIn(header), personFinder(people)];
  const valuesOf = (cells: string[], wanted: HeadingKind[]): string[] =>
    wanted.flatMap((kind) => cells.filter((cell, column) => cell && kinds[column] === kind));
  // A column of numbers beside the names may only count the rows.
  const idKinds = kinds.some((kind) => kind && [...IDS, ...NAMES].includes(kind)) ? IDS : (['number'] as HeadingKind[]);

  return {
    headings: header.cells.map((cell, column) => (kinds[column] ? '' : cell)),
    rows: rows
      .filter(({ number, cells }) => number > header.number && cells.join() !== header.cells.join())
      .map(({ number, cells: written }) => {
        // A formula that failed is no blank: the caller must not pass over an amount or a score in silence.
        const cells = written.map((cell, column) =>
          !kinds[column] && isSpreadsheetError(cell) ? cell : cellValue(cell),
        );
        const [externalId = ''] = valuesOf(cells, idKinds).map(restoreId);
        const [name, email] = [
          valuesOf(cells, NAMES).join(' '),
          emailIn(valuesOf(cells, ['email', 'username']).join(' ')),
        ];
        const person = find({ externalId, email, name });
        // Someone of the same name with another id is someone else.
        const isNamesake = person?.externalId && externalId && externalId !== name && !find({ externalId, email });

        return {
          row: number,
          cells,
          person: isNamesake ? undefined : person,
          who: (externalId || email || name).slice(0, 80),
        };
      }),
  };
}
