import type { Role } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import type { Person } from '#features/people/domain';
import { displayName } from '#features/people/domain';
import { isSameName } from '#features/rosters/domain';
import type { Plan } from './plan';
import type { PlannedClasses } from './plan-classes';
import type { Bundle } from './read-bundle';
import { liveIn } from './read-bundle';

type User = Bundle['users']['items'] extends Map<string, infer Item> ? Item : never;

/** From wherever the bundle gives them. Whoever teaches a class is a teacher, whatever their own row says. */
export function rolesByUser({ users, roles, enrolments }: Bundle): Map<string, Set<Role>> {
  const all = new Map<string, Set<Role>>();
  const given = [
    ...liveIn(users).map(({ id, role }) => ({ userId: id, role })),
    ...liveIn(roles),
    ...liveIn(enrolments),
  ];

  for (const { userId, role } of given) if (role) all.set(userId, (all.get(userId) ?? new Set<Role>()).add(role));

  return all;
}

/** Those who belong to this site's school, study or teach there, or are the guardians of someone who does. */
export function usersHere(
  { bundle, isHere }: Plan,
  { ids: classIds }: PlannedClasses,
  linked: Iterable<string>,
): User[] {
  const users = liveIn(bundle.users);
  const own = new Set([
    ...users.filter(({ orgIds }) => [...orgIds, ''].some(isHere)).map(({ id }) => id),
    ...liveIn(bundle.roles)
      .filter(({ orgId }) => isHere(orgId))
      .map(({ userId }) => userId),
    ...liveIn(bundle.enrolments)
      .filter(({ classId }) => classIds.has(classId))
      .map(({ userId }) => userId),
    ...linked,
  ]);
  const guardians = new Set(
    [...users.map(({ id, role }) => ({ userId: id, role })), ...liveIn(bundle.roles)]
      .filter(({ role }) => role === 'guardian')
      .map(({ userId }) => userId),
  );
  const named = new Set(users.filter(({ id }) => own.has(id)).flatMap(({ agents }) => agents));

  return users.filter(
    ({ id, agents }) => own.has(id) || (guardians.has(id) && (named.has(id) || agents.some((agent) => own.has(agent)))),
  );
}

export interface Register {
  /** Someone who is here already and stands for no other user: by identifier, or else under the same name. */
  adopt(user: User, isGuardian: boolean): Person | undefined;
  /** Takes an id or a user name for this person, unless another has it. */
  claim(field: 'externalId' | 'username', value: string, personId: string): boolean;
}

export function registerOf(people: readonly Person[], linkedIds: Set<string>, users: readonly User[]): Register {
  const identifiers = new Set(users.map(({ details }) => details.externalId));
  const holders = new Map<string, string>(
    people.flatMap(
      ({ id, externalId, username }) =>
        [
          [`externalId ${externalId}`, id],
          [`username ${username}`, id],
        ] as const,
    ),
  );
  const free = byId(people.filter(({ id }) => !linkedIds.has(id)));
  const byEmail = groupBy(free.values(), ({ email }) => email?.toLowerCase());

  return {
    adopt({ id, details }, isGuardian) {
      const holderOf = (key: string): Person | undefined => free.get(holders.get(key) ?? '');

      // A family shares an address and much of a name.
      const isAlike = (one: Person | undefined): boolean =>
        one !== undefined &&
        free.has(one.id) &&
        isSameName(one.name, displayName(details)) &&
        !(one.externalId && (identifiers.has(one.externalId) || (details.externalId && one.externalId !== id))) &&
        !(isGuardian && one.roles.includes('student'));

      const alike = [
        holderOf(`externalId ${id}`),
        holderOf(`username ${details.username ?? ''}`),
        ...(byEmail.get(details.email?.toLowerCase() ?? '') ?? []),
      ];
      const person = holderOf(`externalId ${details.externalId ?? ''}`) ?? alike.find(isAlike);
      free.delete(person?.id ?? '');

      return person;
    },
    claim(field, value, personId) {
      const key = `${field} ${value}`;

      return (holders.get(key) ?? holders.set(key, personId).get(key)) === personId;
    },
  };
}
