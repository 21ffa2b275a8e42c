import { groupBy } from '#core/collections';
import { Problem } from '#core/problem';
import type { TableRow } from '#core/table';
import { fold } from '#core/text';
import { readPhone } from '#features/people/domain';
import { cellValue, emailIn, restoreId } from './cell-values';
import { type HeadingKind, headingKind } from './headings';
import { importProblem } from './import-problems';
import { joinName, splitName } from './names';
import { readPeopleTable } from './people-table';
import { rosterProblem } from './problems';
import type { KnownPerson, PersonName, SkippedRow } from './roster';
import { GUARDIAN, PHONE } from './vocabulary';

const LONGEST_VALUE = 120;
const NAMES: Part[] = ['fullName', 'invertedName', 'name', 'givenName', 'familyName'];

type Part = HeadingKind | 'phone';

interface Column {
  /** Which of a row's guardians it is about, such as "parent 2". */
  whose: string;
  part?: Part;
}

export interface ListedGuardian extends PersonName {
  email: string | null;
  phone: string | null;
}

function columnOf(heading: string): Column | undefined {
  const words = fold(heading.slice(0, LONGEST_VALUE).replace(/(?<=\p{Ll})(?=\p{Lu})|(?=\d)/gu, ' ')).replace(
    /[^a-z\d]+/g,
    ' ',
  );
  const [, relation] = words.match(GUARDIAN) ?? [];
  if (!relation) return undefined;

  const rest = words.replace(GUARDIAN, '').replace(/\d/g, '').trim();
  const whose = `${relation} ${words.match(/\d/)?.[0] ?? 1}`;

  return { whose, part: PHONE.test(rest) ? 'phone' : headingKind(rest || 'name') };
}

function nameOf(value: (part: Part) => string): PersonName {
  const family = `${value('familyName')} ${value('secondFamilyName')}`.trim();
  if (family && !value('fullName')) return joinName(value('givenName') || value('name'), family);
  if (value('invertedName')) return splitName(value('invertedName'), 'family-first');

  return splitName(value('fullName') || value('name') || value('givenName'));
}

/** Nothing where the row leaves this guardian's cells empty. */
function guardianOf(value: (part: Part) => string): ListedGuardian | undefined {
  const [name, address, number] = [nameOf(value), value('email'), value('phone')];
  const [email, phone] = [emailIn(address), readPhone(restoreId(number)) ?? null];
  if (!name.name && !address && !number) return undefined;

  if (!/\p{L}/u.test(name.name)) throw importProblem('guardian-unnamed');
  if (name.name.length > LONGEST_VALUE) throw rosterProblem('row-too-long', { limit: LONGEST_VALUE });
  if (address && !email) throw importProblem('guardian-email-unreadable', { text: address.slice(0, 80) });
  if (number && !phone) throw importProblem('guardian-phone-unreadable', { text: number.slice(0, 80) });

  return { ...name, email, phone };
}

/** A row names a known student and any number of guardians. A student may have several rows. */
export function readGuardians<Student extends KnownPerson>(
  rows: readonly TableRow[],
  students: readonly Student[],
): { listed: { row: number; student: Student; guardian: ListedGuardian }[]; skipped: SkippedRow[] } {
  const table = readPeopleTable(rows, students, (heading) => columnOf(heading) !== undefined);
  const columns = table.headings.flatMap((heading, place) => {
    const column = columnOf(heading);

    return column ? { ...column, place } : [];
  });
  if (!columns.some(({ part }) => part && NAMES.includes(part))) throw importProblem('no-guardian-column');

  const list: ReturnType<typeof readGuardians<Student>> = { listed: [], skipped: [] };
  const byGuardian = [...groupBy(columns, ({ whose }) => whose).values()];

  for (const { row, cells, person: student, who } of table.rows) {
    if (!student) {
      list.skipped.push({ row, reason: rosterProblem('person-unmatched', { value: who }).reason });
      continue;
    }

    for (const own of byGuardian) {
      try {
        const guardian = guardianOf(
          (wanted) => own.map(({ part, place }) => part === wanted && cellValue(cells[place])).find(Boolean) || '',
        );
        if (guardian) list.listed.push({ row, student, guardian });
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        list.skipped.push({ row, reason: error.reason });
      }
    }
  }

  return list;
}
