import type { Role } from '#core/actor';
import { unique } from '#core/collections';
import { clipped } from '#core/fields';
import { Problem } from '#core/problem';
import { fold, listedIn } from '#core/text';
import type { Day } from '#core/time';
import { addDays } from '#core/time';
import type { DateOrder } from '#core/written-time';
import { dateOrderOf, writtenDay } from '#core/written-time';
import { connectionProblem } from '#features/connections/domain';
import type { PersonDetails } from '#features/people/domain';
import { readPhone } from '#features/people/domain';
import { emailIn } from '#features/rosters/domain';
import type { NamedRow } from '#platform/server/tables';
import { namedRows } from '#platform/server/tables';
import type { BundleResult } from '../domain';
import { BUNDLE_LIMITS, oneRosterProblem } from '../domain';
import { paced } from './pace';

// The CSV binding of OneRoster 1.1 and 1.2. Ids here are the source's own.

export interface Sourced {
  id: string;
  row: number;
  isDeleted: boolean;
}

/** A bulk file lists everything, so what it lacks is gone. A delta, or a file that isn't there, says nothing of the rest. */
export interface Sheet<Item> {
  isComplete: boolean;
  items: Map<string, Item & Sourced>;
  /** Of the rows that were skipped too, which must not be taken for gone. */
  named: Set<string>;
}

interface Days {
  firstDay: Day | null;
  lastDay: Day | null;
}

export interface Bundle {
  orgs: Sheet<{ name: string; isSchool: boolean }>;
  terms: Sheet<Days & { name: string; isTerm: boolean }>;
  courses: Sheet<{ code: string; name: string }>;
  classes: Sheet<{ code: string; name: string; courseId: string; schoolId: string }>;
  users: Sheet<{ details: PersonDetails; role?: Role; orgIds: string[]; agents: string[] }>;
  roles: Sheet<{ userId: string; role?: Role; orgId: string }>;
  enrolments: Sheet<Days & { classId: string; userId: string; role?: Role }>;
  skipped: BundleResult['skipped'];
}

const COLUMNS = {
  orgs: ['name'],
  academicSessions: ['title', 'startDate', 'endDate'],
  courses: ['title'],
  classes: ['title'],
  users: ['givenName', 'familyName'],
  roles: ['userSourcedId', 'role'],
  enrollments: ['classSourcedId', 'userSourcedId', 'role'],
};
type FileName = keyof typeof COLUMNS;

export const BUNDLE_FILES = ['manifest', ...Object.keys(COLUMNS)].map((name) => `${name.toLowerCase()}.csv`);

/** A file never makes anyone an administrator here. */
function roleIn(row: NamedRow): Role | undefined {
  const role = fold(row('role')).replace(/\W+$/, '');
  if (role === 'student') return 'student';
  if (/^(guardian|parent|relative)$/.test(role)) return 'guardian';

  return /^(teacher|aide|proctor|principal|counselor|\w*administrator)$/.test(role) ? 'teacher' : undefined;
}

const idsIn = (text: string): string[] => listedIn(text, /,/).map((id) => clipped(id, 255));
const idIn = (row: NamedRow, column: string): string => idsIn(row(column))[0] ?? '';

function filled(row: NamedRow, column: string, maxLength: number): string {
  const text = clipped(row(column), maxLength);
  if (!text) throw oneRosterProblem('bundle-row-lacks', { column });

  return text;
}

/** The column of passwords is never read. */
function detailsIn(row: NamedRow): PersonDetails {
  const [givenName, familyName] = [clipped(row('givenName'), 120), clipped(row('familyName'), 120)];

  return {
    givenName: familyName ? givenName : filled(row, 'givenName', 120),
    familyName,
    externalId: clipped(row('identifier'), 120) || null,
    email: emailIn(row('email').slice(0, 254)),
    phone: readPhone((row('sms') || row('phone')).slice(0, 40)) ?? null,
    username: clipped(row('username'), 120).toLowerCase() || null,
  };
}

/** An end date is exclusive. */
function daysIn(row: NamedRow, first: string, order: DateOrder): Days {
  const [firstDay = null, end] = [first, 'endDate'].map((column) => {
    // Systems write "for ever" as a far year.
    if (!row(column) || /\b(2[1-9]\d\d|9999|1900|0001)\b/.test(row(column))) return null;

    const day = writtenDay(row(column), order);
    if (!day) throw oneRosterProblem('bundle-row-date', { column });

    return day;
  });
  if (firstDay && end && end < firstDay) throw oneRosterProblem('bundle-row-date', { column: 'endDate' });

  return { firstDay, lastDay: end && end !== firstDay ? addDays(end, -1) : (end ?? null) };
}

function readManifest(files: Map<string, Buffer>): Map<string, string> {
  const { rows } = namedRows(files.get('manifest.csv'), ['propertyName', 'value']);
  const manifest = new Map([...rows].map((row) => [row('propertyName').toLowerCase(), row('value').toLowerCase()]));
  const version = manifest.get('oneroster.version') || '1.1';
  if (!/^1[.,][12]/.test(version)) throw oneRosterProblem('bundle-version', { version: clipped(version, 20) });

  return manifest;
}

async function rowsOf(files: Map<string, Buffer>, name: FileName): Promise<NamedRow[] | undefined> {
  const [file, bytes] = [`${name}.csv`, files.get(`${name.toLowerCase()}.csv`)];
  if (!bytes?.length) return undefined;

  const { missing, rows } = namedRows(bytes, ['sourcedId', ...COLUMNS[name]]);
  if (missing) throw oneRosterProblem('bundle-lacks-column', { file, column: missing });

  const all: NamedRow[] = [];
  await paced(rows, (row) => {
    if (all.push(row) > BUNDLE_LIMITS.rows)
      throw oneRosterProblem('bundle-too-large', { file, limit: BUNDLE_LIMITS.rows });
  });

  return all;
}

function settleDates(tables: Map<FileName, NamedRow[] | undefined>, chosen?: DateOrder): DateOrder {
  const written = (names: FileName[], ...columns: string[]): string[] =>
    unique(columns.flatMap((column) => names.flatMap((name) => tables.get(name)?.map((row) => row(column)) ?? [])));
  const used = written(['academicSessions', 'enrollments'], 'startDate', 'beginDate', 'endDate');
  const { order, doubtful } = dateOrderOf([...used, ...written(['users', 'enrollments'], 'dateLastModified')]);
  if (!chosen && doubtful && dateOrderOf(used).doubtful) throw connectionProblem('dates-ambiguous', { text: doubtful });

  return chosen ?? order;
}

/** `files` are by their names in lower case. */
export async function readBundle(files: Map<string, Buffer>, dateOrder?: DateOrder): Promise<Bundle> {
  const manifest = readManifest(files);
  const modeOf = (name: string): string | undefined => manifest.get(`file.${name.toLowerCase()}`);
  const tables = new Map<FileName, NamedRow[] | undefined>();
  for (const name of Object.keys(COLUMNS) as FileName[])
    if (modeOf(name) !== 'absent') tables.set(name, await rowsOf(files, name));
  if (![...tables.values()].some(Boolean)) throw oneRosterProblem('bundle-empty');

  const order = settleDates(tables, dateOrder);
  const skipped: Bundle['skipped'] = [];

  async function sheet<Item>(name: FileName, read: (row: NamedRow) => Item): Promise<Sheet<Item>> {
    const rows = tables.get(name);
    const [items, named] = [new Map<string, Item & Sourced>(), new Set<string>()];

    await paced(rows ?? [], (row) => {
      try {
        const id = filled(row, 'sourcedId', 255);
        if (named.has(id)) throw oneRosterProblem('bundle-row-repeated');

        // The row of something deleted may have nothing but its id.
        const isDeleted = /^(tobedeleted|inactive)$/i.test(row('status'));
        named.add(id);
        items.set(id, { ...(isDeleted ? ({} as Item) : read(row)), id, row: row.number, isDeleted });
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        skipped.push({ file: `${name}.csv`, row: row.number, reason: error.reason });
      }
    });

    // Only a delta fills in the status.
    const mode = modeOf(name) || (rows?.length && !rows.some((row) => row('status')) ? 'bulk' : 'delta');

    return { isComplete: rows !== undefined && mode === 'bulk', items, named };
  }

  return {
    skipped,
    orgs: await sheet('orgs', (row) => ({ name: filled(row, 'name', 120), isSchool: /^school$/i.test(row('type')) })),
    terms: await sheet('academicSessions', (row) => ({
      ...daysIn(row, 'startDate', order),
      name: filled(row, 'title', 80),
      isTerm: /^(term|semester|)$/i.test(row('type')),
    })),
    courses: await sheet('courses', (row) => ({
      code: clipped(row('courseCode'), 60),
      name: filled(row, 'title', 160),
    })),
    classes: await sheet('classes', (row) => ({
      name: filled(row, 'title', 160),
      code: clipped(row('classCode') || row('title'), 60),
      courseId: idIn(row, 'courseSourcedId'),
      schoolId: idIn(row, 'schoolSourcedId'),
    })),
    users: await sheet('users', (row) => ({
      details: detailsIn(row),
      role: roleIn(row),
      orgIds: idsIn(row('orgSourcedIds') || row('primaryOrgSourcedId')),
      agents: idsIn(row('agentSourcedIds')),
    })),
    roles: await sheet('roles', (row) => ({
      userId: filled(row, 'userSourcedId', 255),
      role: roleIn(row),
      orgId: idIn(row, 'orgSourcedId'),
    })),
    enrolments: await sheet('enrollments', (row) => ({
      ...daysIn(row, 'beginDate', order),
      classId: filled(row, 'classSourcedId', 255),
      userId: filled(row, 'userSourcedId', 255),
      role: roleIn(row),
    })),
  };
}

export function liveIn<Item>({ items }: Sheet<Item>): (Item & Sourced)[] {
  return [...items.values()].filter(({ isDeleted }) => !isDeleted);
}

export function isGoneFrom({ isComplete, items, named }: Sheet<unknown>, id: string): boolean {
  return items.get(id)?.isDeleted ?? (isComplete && !named.has(id));
}
