import { type Actor, isStaff } from '#core/actor';
import { mayEditPerson, type Person } from '#features/people/domain';

/** For a person within the actor's reach. Staff also see to their own. */
export function mayIssueTo(
  actor: Pick<Actor, 'id' | 'roles'>,
  person: Pick<Person, 'id' | 'roles' | 'erased'>,
): boolean {
  return mayEditPerson(actor, person) || (isStaff(actor) && actor.id === person.id);
}
