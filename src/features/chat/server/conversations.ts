import { type Actor, requirePerson, requireRole, SCHOLARS } from '#core/actor';
import { unique } from '#core/collections';
import { generalProblem } from '#core/general-problems';
import { derivedId } from '#core/hash';
import { requireUnlocked } from '#features/levels/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import { type Context, newId, transaction } from '#platform/server/context';
import { inBatches, insertAll } from '#platform/server/database';
import { chatProblem, type Group, type GroupChange, MOST_MEMBERS } from '../domain';
import { announceTo, type Joined, joinedConversation } from './membership';
import { dropMessageFiles } from './messages';
import { mayAddress } from './reach';

const BEGINNINGS: AttemptLimit = { name: 'conversation', attempts: 60, minutes: 60 };

async function join(
  { db }: Context,
  conversationId: string,
  personIds: readonly string[],
  after: number,
): Promise<void> {
  const rows = personIds.map((personId) => ({ conversationId, personId, joinedAfter: after, readUpTo: after }));

  await insertAll(db, 'conversationMembers', rows);
}

async function requireAddressable(
  context: Context,
  actor: Actor,
  personIds: readonly string[],
  members: number,
): Promise<void> {
  if (members + personIds.length > MOST_MEMBERS) throw chatProblem('group-full', { limit: MOST_MEMBERS });
  if (!(await mayAddress(context, actor, personIds))) throw chatProblem('recipient-not-found');
}

async function begin(
  context: Context,
  actor: Actor,
  row: Pick<Joined, 'id' | 'kind' | 'name' | 'ownerId'>,
  personIds: readonly string[],
): Promise<{ id: string }> {
  requirePerson(actor);
  await requireAddressable(context, actor, personIds, 1);
  if (!(await spendAttempt(context, BEGINNINGS, actor.id))) throw chatProblem('too-many-conversations');

  await context.db
    .insertInto('conversations')
    .values({ ...row, siteId: actor.site.id, lastAt: context.now(), lastNumber: 0 })
    .execute();
  await join(context, row.id, [actor.id, ...personIds], 0);
  announceTo(context, personIds);

  return row;
}

export function openDirect(context: Context, actor: Actor, personId: string): Promise<{ id: string }> {
  const id = derivedId('conversation', ...[actor.id, personId].sort());

  return transaction(context, async (context) => {
    const begun = await context.db.selectFrom('conversations').select('id').where('id', '=', id).executeTakeFirst();

    return begun ?? begin(context, actor, { id, kind: 'direct', name: '', ownerId: null }, [personId]);
  });
}

export function createGroup(context: Context, actor: Actor, { kind, name, personIds }: Group): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    if (kind === 'study') {
      requireRole(actor, SCHOLARS);
      await requireUnlocked(context, actor, 'studyGroups');
    }

    return begin(
      context,
      actor,
      { id: newId(), kind, name, ownerId: actor.id },
      unique(personIds).filter((id) => id !== actor.id),
    );
  });
}

/** Where its owner has left or was erased, the longest-standing member runs it. */
export async function ownerOf({ db }: Context, { id, kind, ownerId }: Joined): Promise<string | null> {
  if (ownerId || kind === 'direct') return ownerId;

  const first = await db
    .selectFrom('conversationMembers')
    .select('personId')
    .where('conversationId', '=', id)
    .orderBy('joinedAfter')
    .orderBy('personId')
    .executeTakeFirst();

  return first?.personId ?? null;
}

async function takeOut({ db }: Context, conversationId: string, personIds: readonly string[]): Promise<void> {
  await inBatches(personIds, (batch) =>
    db
      .deleteFrom('conversationMembers')
      .where('conversationId', '=', conversationId)
      .where('personId', 'in', batch)
      .execute(),
  );
}

export function changeGroup(
  context: Context,
  actor: Actor,
  id: string,
  { name, add, remove }: GroupChange,
): Promise<void> {
  return transaction(context, async (context) => {
    const group = await joinedConversation(context, actor, id);
    if ((await ownerOf(context, group)) !== actor.id) throw generalProblem('forbidden');

    const leaving = group.otherIds.filter((personId) => remove.includes(personId));
    const coming = unique(add).filter((personId) => personId !== actor.id && !group.otherIds.includes(personId));

    await requireAddressable(context, actor, coming, 1 + group.otherIds.length - leaving.length);
    await takeOut(context, id, leaving);
    await join(context, id, coming, group.lastNumber);
    await context.db
      .updateTable('conversations')
      .set({ name: name ?? group.name, ownerId: actor.id })
      .where('id', '=', id)
      .execute();
    announceTo(context, [...group.otherIds, ...coming]);
  });
}

/** The last to leave takes it all with them. */
export function leaveGroup(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    const { db } = context;
    const { kind, ownerId, otherIds } = await joinedConversation(context, actor, id);
    if (kind === 'direct') throw generalProblem('forbidden');

    await takeOut(context, id, [actor.id]);
    if (ownerId === actor.id)
      await db.updateTable('conversations').set({ ownerId: null }).where('id', '=', id).execute();
    announceTo(context, otherIds);

    if (otherIds.length > 0) return;
    await dropMessageFiles(context, id);
    await db.deleteFrom('conversations').where('id', '=', id).execute();
  });
}
