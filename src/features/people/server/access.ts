import { type Actor, isSupervisor } from '#core/actor';
import type { Context } from '#platform/server/context';
import { mayEditPerson, type Person, peopleProblem } from '../domain';
import { peopleByIds } from './store';

/** Which of these people are in a class that the actor teaches. Classes know that, and depend on people. */
export type TaughtPeople = (context: Context, actor: Actor, ids: readonly string[]) => Promise<Set<string>>;

/** Those of these people whom the actor may see: themselves, their students, or for a supervisor anyone. */
export async function peopleInReach(
  context: Context,
  actor: Actor,
  ids: readonly string[],
  taughtPeople: TaughtPeople,
): Promise<Person[]> {
  const people = await peopleByIds(context, actor, ids);
  if (isSupervisor(actor)) return people;

  const taught = await taughtPeople(context, actor, ids);

  return people.filter(({ id }) => id === actor.id || taught.has(id));
}

export async function visiblePerson(
  context: Context,
  actor: Actor,
  id: string,
  taughtPeople: TaughtPeople,
): Promise<Person & { canEdit: boolean }> {
  const [person] = await peopleInReach(context, actor, [id], taughtPeople);
  if (!person) throw peopleProblem('person-not-found');

  return { ...person, canEdit: mayEditPerson(actor, person) };
}

export async function editablePerson(
  context: Context,
  actor: Actor,
  id: string,
  taughtPeople: TaughtPeople,
): Promise<Person> {
  const person = await visiblePerson(context, actor, id, taughtPeople);
  if (!person.canEdit) throw peopleProblem('person-not-found');

  return person;
}
