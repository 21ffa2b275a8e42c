import { type Actor, isStaff } from '#core/actor';
import { earliest } from '#core/time';
import { addCard, cardAt } from '#features/cards/server';
import { classProblem } from '#features/classes/domain';
import { managesClass, wasEverIn } from '#features/classes/server';
import { markProblem } from '#features/marks/domain';
import { peopleProblem } from '#features/people/domain';
import { personAtSite } from '#features/people/server';
import { changeSite } from '#features/sites/server';
import { audit, by } from '#platform/server/audit';
import type { Context } from '#platform/server/context';
import type { Change } from '../domain';
import { coveredClasses } from './carried-classes';

type CardChange = Extract<Change, { kind: 'card' | 'refused-card' }>;

export function isCardChange(made: Change): made is CardChange {
  return made.kind === 'card' || made.kind === 'refused-card';
}

/** Whoever may take the class's roll. At a kiosk that is any teacher, whose cover is recorded only with their marks. */
export async function requireAtDoor(context: Context, actor: Actor, classId: string): Promise<void> {
  const asker: Actor = actor.kioskKey ? { ...actor, roles: ['supervisor'] } : actor;
  const isManaged = await managesClass(context, asker, classId);

  if (!isManaged && !(await coveredClasses(context, actor)).has(classId)) throw classProblem('class-not-found');
}

async function assignCard(
  context: Context,
  actor: Actor,
  { classId, personId, key }: Extract<Change, { kind: 'card' }>,
): Promise<void> {
  if (!(await wasEverIn(context, classId, personId))) throw markProblem('not-enrolled');

  // The card of a member of staff also signs them in.
  const person = await personAtSite(context, actor, personId);
  if (isStaff(person) || person.erased) throw peopleProblem('person-not-found');

  await changeSite(context, actor, (context) => addCard(context, actor, person, { key }));
  await audit(context, [{ ...by(actor), action: 'POST /people/:id/cards', subjectId: personId }]);
}

export async function applyCardChange(context: Context, actor: Actor, made: CardChange): Promise<void> {
  if (made.kind === 'card') return assignCard(context, actor, made);

  // The log names the holder and never the card, since it can't be erased.
  const subjectId = (await cardAt(context, actor, made.key ?? ''))?.personId ?? made.classId;
  const at = earliest(made.at, context.now());

  await audit(context, [{ ...by(actor), action: 'card-tapped', subjectId, refusal: made.refusal, at }]);
}
