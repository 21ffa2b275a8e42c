import { type Actor, isAdministrator, isStaff, isSupervisor, worksHere } from '#core/actor';
import type { Person } from './contracts';

/** For a person within the actor's reach. Teachers look after students, and supervisors after guardians too. */
export function mayEditPerson(actor: Pick<Actor, 'roles'>, person: Pick<Person, 'roles' | 'erased'>): boolean {
  if (person.erased || !isStaff(actor)) return false;
  if (worksHere(person)) return isAdministrator(actor);

  return isSupervisor(actor) || !person.roles.includes('guardian');
}

/** Reset links go to that address, and single sign-on goes by it, so whoever changes it could take the account. */
export function mayChangeEmail(actor: Pick<Actor, 'roles'>, person: Pick<Person, 'hasAccount'>): boolean {
  return isAdministrator(actor) || !person.hasAccount;
}
