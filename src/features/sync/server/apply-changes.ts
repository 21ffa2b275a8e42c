import type { Actor } from '#core/actor';
import { parseInput } from '#core/fields';
import { generalProblem } from '#core/general-problems';
import { Problem } from '#core/problem';
import { fold } from '#core/text';
import { classProblem } from '#features/classes/domain';
import { changeClass, createGroup, groupsOf, membersOf, moveToGroup, requireGroup } from '#features/classes/server';
import { type Identified, markProblem, type Verdict } from '#features/marks/domain';
import { saveSeating } from '#features/seating/server';
import { hasSessionLength } from '#features/sessions/domain';
import { insertSessions, newSessionRow, timesFromInstants } from '#features/sessions/server';
import { todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { type Change, change } from '../domain';
import { applyCardChange, isCardChange, requireAtDoor } from './card-changes';

type OfKind<Kind> = Extract<Change, { kind: Kind }>;

/** A colleague may have taken the name meanwhile, and refusing the group would refuse its rolls. */
async function addGroup(context: Context, actor: Actor, { id, classId, name }: OfKind<'group'>): Promise<void> {
  const taken = new Set(
    (await groupsOf(context, classId)).filter(({ archived }) => !archived).map((one) => fold(one.name)),
  );

  let free = name;
  for (let count = 2; taken.has(fold(free)); count++) free = `${name} (${count})`;

  await createGroup(context, actor, classId, free, id);
}

async function move(
  context: Context,
  actor: Actor,
  { classId, personIds, groupId, day }: OfKind<'move'>,
): Promise<void> {
  const members = await membersOf(context, classId, personIds);
  if (members.length < new Set(personIds).size) throw markProblem('not-enrolled');

  const today = todayAt(context, actor);
  const moved = members.find(({ enrolments }) =>
    enrolments.some(({ groupId, firstDay }) => groupId && firstDay && firstDay > day && firstDay <= today),
  );
  if (moved) throw classProblem('moved-since', { name: moved.name });

  await moveToGroup(context, actor, classId, { personIds, groupId, madeOn: day });
}

async function addSession(context: Context, actor: Actor, session: OfKind<'session'>): Promise<void> {
  const { id, classId, groupId, startsAt, endsAt, type, room } = session;
  if (!hasSessionLength(session)) throw markProblem('session-times-invalid');
  await requireGroup(context, classId, groupId);

  await insertSessions(context, [
    newSessionRow({ id, classId, groupId, type, room, ...timesFromInstants(startsAt, endsAt, actor.site.zone) }),
  ]);
}

async function isIdTaken({ db }: Context, { id, kind }: Change): Promise<boolean> {
  const table = kind === 'group' ? 'classGroups' : 'sessions';

  return (await db.selectFrom(table).select('id').where('id', '=', id).executeTakeFirst()) !== undefined;
}

async function applyOnce(context: Context, actor: Actor, made: Change): Promise<Verdict['outcome']> {
  const { id, classId } = made;
  const applied = await context.db
    .selectFrom('appliedChanges')
    .select('classId')
    .where('id', '=', id)
    .executeTakeFirst();
  if (applied?.classId === classId) return 'duplicate';
  if (applied || (await isIdTaken(context, made))) throw markProblem('id-reused');

  if (made.kind === 'group') await addGroup(context, actor, made);
  if (made.kind === 'move') await move(context, actor, made);
  if (made.kind === 'session') await addSession(context, actor, made);
  if (made.kind === 'seating') await saveSeating(context, actor, classId, made);
  if (isCardChange(made)) await applyCardChange(context, actor, made);

  await context.db.insertInto('appliedChanges').values({ id, classId }).execute();
  return 'recorded';
}

async function apply(context: Context, actor: Actor, made: Change): Promise<Verdict['outcome']> {
  if (isCardChange(made))
    return transaction(context, (context) =>
      requireAtDoor(context, actor, made.classId).then(() => applyOnce(context, actor, made)),
    );
  if (actor.kioskKey) throw generalProblem('forbidden');

  return changeClass(context, actor, made.classId, (context) => applyOnce(context, actor, made));
}

/** In order, and each on its own: one that is refused holds up no other. */
export async function applyChanges(context: Context, actor: Actor, items: readonly Identified[]): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];

  for (const item of items) {
    try {
      verdicts.push({ id: item.id, outcome: await apply(context, actor, parseInput(change, item)) });
    } catch (error) {
      if (!(error instanceof Problem) || error.status >= 500) throw error;

      verdicts.push({ id: item.id, outcome: 'refused', ...error.reason });
    }
  }

  return verdicts;
}
