import type { Actor, Role } from '#core/actor';
import { byId } from '#core/collections';
import { mayEditPerson, type Person } from '#features/people/domain';
import { insertPeople, writeDetails } from '#features/people/server';
import type { Context } from '#platform/server/context';
import {
  importProblem,
  type PlannedRow,
  planImport,
  type Resolution,
  type Roster,
  type RosterOptions,
  type RosterResult,
} from '../domain';

export type Imported = RosterResult['people'][number];
type Skipped = RosterResult['skipped'][number];

function resolutionsIn({ samePerson = [], differentPerson = [] }: RosterOptions): Record<number, Resolution> {
  return Object.fromEntries([
    ...samePerson.map((row) => [row, 'same-person']),
    ...differentPerson.map((row) => [row, 'different-person']),
  ]);
}

function whySkipped(planned: PlannedRow, people: Map<string, Person>): Skipped | undefined {
  const { row } = planned.listed;
  if (planned.action === 'conflict') return { row, reason: planned.reason, resolutions: planned.resolutions };
  if (planned.action === 'create' || !people.get(planned.known.id)?.archived) return undefined;

  return { row, reason: importProblem('row-archived', { name: planned.known.name }).reason, resolutions: [] };
}

function allowed<Changes extends object>(actor: Actor, person: Person, changes: Changes): Changes | undefined {
  // A signed-in person changes the address of an account on its page, with their password.
  const mayChangeEmail = !person.hasAccount || actor.kind !== 'person';
  const kept = Object.entries(changes).filter(([field]) => field !== 'email' || mayChangeEmail);

  return kept.length > 0 ? (Object.fromEntries(kept) as Changes) : undefined;
}

function warningOf(planned: PlannedRow, email: string | null): Imported['warning'] {
  const wanted = planned.action === 'update' ? planned.changes.email : undefined;

  return wanted && wanted !== email ? importProblem('row-email-unchanged', { email: wanted }).reason : planned.warning;
}

async function savePeople(
  context: Context,
  actor: Actor,
  rows: PlannedRow[],
  people: Map<string, Person>,
  role: Role,
): Promise<Imported[]> {
  const newcomers = rows.flatMap((planned) => (planned.action === 'create' ? planned.details : []));
  const newIds = (await insertPeople(context, actor, newcomers, [role])).values();
  const imported: Imported[] = [];

  for (const planned of rows) {
    const known =
      planned.action === 'create' ? { ...planned.details, id: newIds.next().value as string } : planned.known;
    const isLocked = planned.action === 'update' && !mayEditPerson(actor, people.get(known.id) as Person);
    const changes =
      planned.action === 'update' && !isLocked
        ? allowed(actor, people.get(known.id) as Person, planned.changes)
        : undefined;
    if (changes) await writeDetails(context, known.id, { ...known, ...changes });

    const { id, externalId, name, email } = { ...known, ...changes };
    const warning = isLocked ? importProblem('row-staff-unchanged', { name }).reason : warningOf(planned, email);
    const { row, group } = planned.listed;
    imported.push({ id, row, externalId, name, email, group, warning, outcome: changes ? 'updated' : 'unchanged' });
  }

  return imported;
}

interface Listing {
  roster: Roster;
  /** Everyone at the site. */
  known: Person[];
  /** Those whom a name alone may mean, the likelier first. */
  memberIds: string[];
  /** What those who are new get. */
  role: Role;
}

/** Matches a list with the site's people, adds the new ones and updates the others. */
export async function saveListed(
  context: Context,
  actor: Actor,
  { roster, known, memberIds, role }: Listing,
  options: RosterOptions,
): Promise<Pick<RosterResult, 'people' | 'skipped' | 'missing'>> {
  const people = byId(known);
  const plan = planImport({ listed: roster.people, known, memberIds, resolutions: resolutionsIn(options) });
  const importable = plan.rows.filter((planned) => !whySkipped(planned, people));

  return {
    people: await savePeople(context, actor, importable, people, role),
    skipped: [
      ...roster.skipped.map((row) => ({ ...row, resolutions: [] })),
      ...plan.rows.flatMap((planned) => whySkipped(planned, people) ?? []),
    ].sort((a, b) => a.row - b.row),
    missing: plan.missing.map(({ id, name }) => ({ id, name })),
  };
}
