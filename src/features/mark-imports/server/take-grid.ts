import { byId } from '#core/collections';
import type { Day } from '#core/time';
import { endEnrolments } from '#features/classes/server';
import type { Person } from '#features/people/domain';
import type { Roster } from '#features/rosters/domain';
import { isSameName, personFinder, readRoster } from '#features/rosters/domain';
import { applyRoster } from '#features/rosters/server';
import type { SessionRow } from '#features/sessions/server';
import { todayAt } from '#features/sites/server';
import type { Grid } from '../domain';
import { IMPORT_LIMITS, markImportProblem, readGridCell } from '../domain';
import type { Importing } from './importing';
import { ensureSessions, peopleOf, skip } from './importing';

/** Adsum's own CSV guards a formula's first sign with an apostrophe. */
const unguarded = (cell: string): string => cell.replace(/^'(?=[=+\-@])/, '');

/** By id first. An address or a name then settles it only where nothing else in the row speaks against it. */
function matchRows(listed: Roster['people'], members: readonly Person[]): Map<number, Person> {
  const find = personFinder(members);
  const found = new Map(
    listed.flatMap(({ row, externalId }) => {
      const person = find({ externalId: externalId ?? '', email: null });

      return person ? [[row, person] as const] : [];
    }),
  );
  const taken = new Set(found.values());

  for (const { row, externalId, email, name } of listed.filter(({ row }) => !found.has(row))) {
    const fits = (one?: Person): boolean =>
      one !== undefined &&
      !taken.has(one) &&
      !(externalId && one.externalId) &&
      !(email && one.email && email.toLowerCase() !== one.email.toLowerCase()) &&
      isSameName(one.name, name);
    const person = [find({ externalId: '', email: null, name }), find({ externalId: '', email })].find(fits);
    if (person) found.set(row, person);
  }

  return found;
}

/** For a report that names no groups: the one whose sessions they are marked in most. Nobody is absent as a visitor. */
function groupByMarks({ statuses }: Importing, grid: Grid, cells: readonly string[]): string | null {
  const weights = new Map<string, number>();

  for (const { group, column } of grid.sessions) {
    const cell = readGridCell(cells[column], grid.isMoodle);
    if (group && cell && 'word' in cell)
      weights.set(group, (weights.get(group) ?? 0) + (statuses.read(cell.word, cell.share) === 'absent' ? 2 : 1));
  }

  return [...weights].sort(([, a], [, b]) => b - a)[0]?.[0] ?? null;
}

/** Matches the rows to members, and enrols those who are new from the report's first day. */
async function peopleByRow(
  importing: Importing,
  grid: Grid,
  firstDay: Day,
): Promise<Map<number, Pick<Person, 'id' | 'name'>>> {
  const { context, actor, classId } = importing;
  const groupColumn = grid.meanings.indexOf('group');
  const rows = grid.rows.map(({ number, cells }) => ({
    number,
    cells: grid.meanings.map((meaning, column) =>
      meaning === 'ignored'
        ? ''
        : unguarded((column === groupColumn ? cells[column]?.split(',')[0] : cells[column]) ?? ''),
    ),
  }));
  const roster = readRoster(rows, { headerRow: null, meanings: grid.meanings });
  const members = await peopleOf(importing);
  const found = new Map<number, Pick<Person, 'id' | 'name'>>(matchRows(roster.people, members));
  const cellsOf = new Map(grid.rows.map(({ number, cells }) => [number, cells]));

  const unknown = roster.people.filter(({ row }) => !found.has(row));
  const newcomers = {
    ...roster,
    people: unknown.map((one) => ({
      ...one,
      group: one.group ?? groupByMarks(importing, grid, cellsOf.get(one.row) ?? []),
    })),
  };
  const { people, added, skipped } = await applyRoster(context, actor, classId, newcomers, { since: firstDay });
  for (const person of people) found.set(person.row, person);
  if (added > 0) importing.counts.enrolled = added;
  importing.skipped.push(...skipped.map(({ row, reason }) => ({ row, reason })));

  return found;
}

export async function takeGrid(importing: Importing, grid: Grid): Promise<void> {
  const { context, actor, classId, statuses } = importing;
  if (grid.sessions.length * grid.rows.length > 4 * IMPORT_LIMITS.marks)
    throw markImportProblem('marks-too-many', IMPORT_LIMITS);

  const listed = grid.sessions.map((one, place) => ({
    ...one,
    turn: grid.sessions
      .slice(0, place)
      .filter(({ startsAt, group }) => startsAt === one.startsAt && group === one.group).length,
  }));
  const sessions = await ensureSessions(importing, listed, !grid.isMoodle);
  const before = byId(await peopleOf(importing));
  const people = await peopleByRow(
    importing,
    grid,
    sessions.map(({ day }) => day).sort()[0] ?? todayAt(context, actor),
  );
  const seen = new Set<string>();

  for (const { number: row, cells } of grid.rows) {
    const person = people.get(row);
    if (!person) continue;
    if (seen.has(person.id)) {
      skip(importing, row, markImportProblem('marks-repeated-person'));
      continue;
    }
    seen.add(person.id);
    if (cells[grid.meanings.indexOf('group')]?.includes(','))
      skip(importing, row, markImportProblem('marks-several-groups', { name: person.name }));

    for (const [place, { column }] of grid.sessions.entries()) {
      const cell = readGridCell(cells[column], grid.isMoodle);
      if (cell && 'lastDay' in cell && !before.has(person.id))
        await endEnrolments(context, actor, classId, [person.id], cell.lastDay);
      if (!cell || 'lastDay' in cell) continue;

      const status = statuses.read(cell.word, cell.share);
      if (status)
        importing.marks.push({ row, person, status, session: sessions[place] as SessionRow, hours: cell.hours });
      else skip(importing, row, markImportProblem('marks-unknown-status', { text: cell.word.slice(0, 40) }));
    }
  }
}
