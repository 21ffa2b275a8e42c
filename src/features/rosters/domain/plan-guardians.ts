import { byId } from '#core/collections';
import { MOST_GUARDIANS, type Person } from '#features/people/domain';
import { nameKey } from './compare-names';
import type { GuardianImport } from './contracts';
import { importProblem } from './import-problems';
import type { ListedGuardian } from './read-guardians';
import type { KnownPerson, SkippedRow } from './roster';

type Adult = KnownPerson & Pick<Person, 'phone'> & { isLocked?: boolean; archived?: boolean };

interface Link {
  personId: string;
  guardianId: string;
}

interface GuardianInput {
  listed: { row: number; student: KnownPerson; guardian: ListedGuardian }[];
  everyone: readonly Person[];
  links: readonly Link[];
  newId(): string;
}

interface GuardianPlan {
  rows: GuardianImport['guardians'];
  skipped: SkippedRow[];
  created: Adult[];
  changed: Adult[];
  /** Everyone whom the list names as one. */
  guardianIds: string[];
  links: Link[];
}

/** Parents share an address and a phone, and strangers a name, so it takes the name and one of those. */
function keysOf({ name, email, phone }: ListedGuardian): string[] {
  return [email?.toLowerCase(), phone].flatMap((contact) => (contact ? `${contact} ${nameKey(name)}` : []));
}

/** Whether it changed anything. A blank erases nothing. */
function takeContacts(adult: Adult, { email, phone }: ListedGuardian): boolean {
  const changes = {
    ...(email && email.toLowerCase() !== adult.email?.toLowerCase() && { email }),
    ...(phone && phone !== adult.phone && { phone }),
  };
  if (adult.isLocked || Object.keys(changes).length === 0) return false;

  Object.assign(adult, changes);
  return true;
}

/** Decides who is new and who is linked to whom. It removes no link. */
export function planGuardians({ listed, everyone, links, newId }: GuardianInput): GuardianPlan {
  // Whoever changes the address of an account could take it, and staff's details are not a parents' list's to change.
  const adults = byId(
    everyone.map((person) => ({
      ...person,
      isLocked: person.hasAccount || person.roles.some((role) => role !== 'guardian'),
    })),
  );
  // A child may bear a parent's name and address.
  const byContact = new Map<string, Adult>(
    [...adults.values()]
      .filter(({ roles }) => !roles.includes('student'))
      .flatMap((adult) => keysOf(adult).map((key) => [key, adult] as const)),
  );
  const families = new Map<string, Adult[]>();
  for (const { personId, guardianId } of links)
    families.set(personId, [...(families.get(personId) ?? []), ...[adults.get(guardianId) ?? []].flat()]);

  const plan: Omit<GuardianPlan, 'changed' | 'guardianIds'> = { rows: [], skipped: [], created: [], links: [] };
  const [changed, named] = [new Set<Adult>(), new Set<string>()];

  for (const { row, student, guardian } of listed) {
    const family = families.get(student.id) ?? [];
    const known =
      family.find(({ name }) => nameKey(name) === nameKey(guardian.name)) ??
      keysOf(guardian)
        .map((key) => byContact.get(key))
        .find(Boolean);
    const adult: Adult = known ?? { ...guardian, id: newId(), externalId: null, username: null };
    const isLinked = family.includes(adult);

    if (adult.archived || (!isLinked && family.length >= MOST_GUARDIANS)) {
      const { reason } = adult.archived
        ? importProblem('row-archived', { name: adult.name })
        : importProblem('guardians-too-many', { name: student.name, limit: MOST_GUARDIANS });
      plan.skipped.push({ row, reason });
      continue;
    }

    // Of two rows that disagree the first stands, or every import would change it twice.
    const isChanged = !named.has(adult.id) && takeContacts(adult, guardian);
    if (isChanged) changed.add(adult);
    if (!known) plan.created.push(adult);
    if (!isLinked) {
      plan.links.push({ personId: student.id, guardianId: adult.id });
      families.set(student.id, [...family, adult]);
    }
    for (const key of keysOf(adult)) byContact.set(key, adult);
    named.add(adult.id);

    const { name, email, phone } = adult;
    const otherwise = isChanged ? 'updated' : 'unchanged';
    plan.rows.push({ row, name, email, phone, student: student.name, outcome: isLinked ? otherwise : 'added' });
  }

  return { ...plan, changed: [...changed], guardianIds: [...named] };
}
