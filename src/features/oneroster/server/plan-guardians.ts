import { listedIn } from '#core/text';
import { insertMissing, type Tables } from '#platform/server/database';
import { addCount, addSteps, type Plan, type Step } from './plan';
import type { PlannedPeople } from './plan-people';
import type { PersonLink } from './write-people';

/** Either side may name the other. A link that the source made ends when neither does, and one made by hand stays. */
export function planGuardians(
  plan: Plan,
  before: Map<string, PersonLink>,
  { links, roles }: Pick<PlannedPeople, 'links' | 'roles'>,
  held: Set<string>,
): void {
  function pairsIn(listed: Map<string, PersonLink>): Set<string> {
    const named = [...listed.values()].flatMap(({ personId, agents }) =>
      listedIn(agents, /,/).map((agent) => [personId, listed.get(agent)?.personId ?? ''] as const),
    );
    const isFamily = (child: string, guardian: string): boolean =>
      child !== guardian && Boolean(roles.get(child)?.has('student') && roles.get(guardian)?.has('guardian'));

    return new Set(
      named.flatMap(([one, other]) =>
        [isFamily(one, other) && `${one} ${other}`, isFamily(other, one) && `${other} ${one}`].filter(
          (pair) => pair !== false,
        ),
      ),
    );
  }

  const [old, wanted] = [pairsIn(before), pairsIn(links)];
  const rowOf = (pair: string): Tables['guardianships'] => ({
    personId: pair.slice(0, 36),
    guardianId: pair.slice(37),
  });

  // This goes ahead of the people, whose new links would otherwise hide it from a second try.
  const ended = [...old].filter((pair) => !wanted.has(pair) && held.has(pair)).map(rowOf);
  plan.steps.unshift(
    ...ended.map(
      (row): Step =>
        ({ db }) =>
          db
            .deleteFrom('guardianships')
            .where((one) => one.and(row))
            .execute(),
    ),
  );
  addCount(plan, 'changed', ended.length);

  addSteps(
    plan,
    [...wanted].filter((pair) => !held.has(pair)).map(rowOf),
    ({ db }, batch) => insertMissing(db, 'guardianships', batch),
    'guardians',
  );
}
