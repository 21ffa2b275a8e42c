import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import type { Table } from '#core/table';
import { everyoneAtSite, grantRoles } from '#features/people/server';
import { changeSite } from '#features/sites/server';
import { type Context, rehearse, transaction } from '#platform/server/context';
import { readTable } from '#platform/server/tables';
import {
  guessStaffLayout,
  importProblem,
  type PeopleImportOptions,
  type RosterChoices,
  type RosterPreview,
  type RosterResult,
  readRoster,
} from '../domain';
import { choicesIn, previewList } from './preview-list';
import { type Imported, saveListed } from './save-listed';

function choicesFor({ rows }: Table, options: PeopleImportOptions): RosterChoices {
  return options.role === 'student' ? choicesIn(options) : guessStaffLayout(rows, choicesIn(options));
}

/** It only adds: nobody loses a role by being left off a list. */
async function applyList(
  context: Context,
  actor: Actor,
  table: Table,
  options: PeopleImportOptions,
): Promise<RosterResult> {
  const { role } = options;
  const roster = readRoster(table.rows, choicesFor(table, options));
  const known = await everyoneAtSite(context, actor);
  const memberIds = known.filter(({ roles }) => roles.includes(role)).map(({ id }) => id);
  const [knownIds, holderIds] = [new Set(known.map(({ id }) => id)), new Set(memberIds)];

  function withRole(person: Imported): Imported {
    if (holderIds.has(person.id)) return person;

    const gain = knownIds.has(person.id) ? importProblem('row-gains-role', { name: person.name }).reason : null;

    return { ...person, outcome: 'added', warning: gain ?? person.warning };
  }

  const saved = await saveListed(context, actor, { roster, known, memberIds, role }, options);
  const people = saved.people.map((person) => ({ ...withRole(person), group: null }));
  const idsOf = (wanted: string): string[] => people.filter(({ outcome }) => outcome === wanted).map(({ id }) => id);
  await grantRoles(context, idsOf('added'), [role]);

  return {
    ...{ people, added: idsOf('added').length, updated: idsOf('updated').length, removed: 0 },
    ...{ skipped: saved.skipped, missing: [], guessedEncoding: table.encodingGuessed ? table.encoding : null },
  };
}

function importTable(
  context: Context,
  actor: Actor,
  table: Table,
  options: PeopleImportOptions,
): Promise<RosterResult> {
  return (options.dryRun ? rehearse : transaction)(context, (context) =>
    changeSite(context, actor, (context) => applyList(context, actor, table, options)),
  );
}

export async function importPeople(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: PeopleImportOptions,
): Promise<RosterResult> {
  requireRole(actor, ADMINISTRATORS);

  return importTable(context, actor, await readTable(file, options), options);
}

export async function previewPeople(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: PeopleImportOptions,
): Promise<RosterPreview> {
  requireRole(actor, ADMINISTRATORS);
  const table = await readTable(file, options);

  return previewList(
    table,
    choicesFor(table, options),
    importTable(context, actor, table, { ...options, dryRun: true }),
  );
}
