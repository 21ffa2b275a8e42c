import type { Actor } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import { fold } from '#core/text';
import type { Day } from '#core/time';
import { groupOn, isStaying, type Member } from '#features/classes/domain';
import { endEnrolments, enrol, ensureGroups, membersOf, moveToGroup } from '#features/classes/server';
import { everyoneAtSite } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Roster, RosterOptions, RosterResult } from '../domain';
import { type Imported, saveListed } from './save-listed';

/** Puts people in the groups that the list names, creating those that are new. Returns who moved. */
async function saveGroups(
  context: Context,
  actor: Actor,
  classId: string,
  { people, members, since }: { people: Imported[]; members: Map<string, Member>; since?: Day },
): Promise<Set<string>> {
  const names = people.flatMap((person) => person.group || []);
  const groupIds = await ensureGroups(context, actor, classId, names);
  const day = since ?? todayAt(context, actor);
  const moved: string[][] = [];

  for (const [key, listed] of groupBy(people, (person) => fold(person.group ?? ''))) {
    const groupId = groupIds.get(key);
    if (!key || !groupId) continue;

    const personIds = listed
      .map((person) => person.id)
      .filter((id) => groupOn(members.get(id) ?? { enrolments: [] }, day) !== groupId);

    if (personIds.length > 0) await moveToGroup(context, actor, classId, { personIds, groupId, since });
    moved.push(personIds);
  }

  return new Set(moved.flat());
}

/** Runs inside the transaction of a class that the actor manages. */
export async function applyRoster(
  context: Context,
  actor: Actor,
  classId: string,
  roster: Roster,
  options: RosterOptions,
): Promise<Omit<RosterResult, 'guessedEncoding'>> {
  const today = todayAt(context, actor);
  const members = byId(await membersOf(context, classId));
  const stays = ({ id }: { id: string }): boolean => isStaying(members.get(id) ?? { enrolments: [] }, today);

  // Former members are recognised by name too, but of two namesakes the one still here is meant.
  const memberIds = [...members.values()].sort((a, b) => Number(stays(b)) - Number(stays(a))).map(({ id }) => id);
  const known = await everyoneAtSite(context, actor);
  const saved = await saveListed(context, actor, { roster, known, memberIds, role: 'student' }, options);
  const { people: imported, skipped } = saved;
  const joining = imported.filter((person) => !stays(person)).map((person) => person.id);
  await enrol(context, actor, classId, { personIds: joining, since: options.since });

  const moved = await saveGroups(context, actor, classId, { people: imported, members, since: options.since });
  const updated = new Set(
    imported.filter((person) => person.outcome === 'updated' || (stays(person) && moved.has(person.id))),
  );
  for (const person of updated) person.outcome = 'updated';
  for (const person of imported) if (!stays(person)) person.outcome = 'added';

  const missing = saved.missing.filter(stays);
  const leaving = options.removeMissing ? missing.map((person) => person.id) : [];
  await endEnrolments(context, actor, classId, leaving);

  return { people: imported, added: joining.length, updated: updated.size, removed: leaving.length, skipped, missing };
}
