import { type Actor, isStaff } from '#core/actor';
import { sha256Hex } from '#core/hash';
import { daysAfter, type Instant } from '#core/time';
import { blockedKeysAt } from '#features/cards/server';
import { managedClassIds } from '#features/classes/server';
import { logSize } from '#features/ledger/server';
import { readEntries } from '#features/marks/server';
import { managedSession } from '#features/sessions/server';
import { siteVersion } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { type BlockList, type ClassUpdate, type SessionCopy, SNAPSHOT_DAYS, type Update } from '../domain';
import { carriedClasses, coveredClasses } from './carried-classes';
import { type Cursor, readCursor, writeCursor } from './cursor';
import { type Holding, takeSnapshot } from './snapshot';

interface Moment extends Pick<Cursor, 'epoch' | 'revision' | 'position'> {
  since: Instant;
}

function scopeOf({ canManage, sessionIds }: Holding): string {
  if (sessionIds) return sha256Hex(sessionIds.join()).slice(0, 12);

  return canManage ? 'all' : 'own';
}

async function updateClass(
  context: Context,
  actor: Actor,
  holding: Holding,
  cursor: string,
  moment: Moment,
): Promise<ClassUpdate> {
  const { row, canManage, sessionIds } = holding;
  const scope = scopeOf(holding);
  const held = readCursor(cursor, { ...moment, scope });

  const snapshot =
    held?.revision === moment.revision ? undefined : await takeSnapshot(context, actor, holding, moment.since);
  const snapshotHash = snapshot
    ? sha256Hex(JSON.stringify([snapshot.class, snapshot.sessions])).slice(0, 24)
    : (held?.snapshotHash ?? '');

  const entries =
    held?.position === moment.position
      ? []
      : await readEntries(context, {
          classId: row.id,
          sessionIds,
          positions: [held?.position ?? 0, moment.position],
          sessionsSince: held ? undefined : moment.since,
          onlyFor: canManage ? undefined : actor.id,
        });

  return {
    id: row.id,
    cursor: writeCursor({ ...moment, snapshotHash, scope }),
    snapshot: snapshotHash === held?.snapshotHash ? undefined : snapshot,
    entries,
  };
}

/** Nothing for a device that holds the list as of this revision of the site. */
export async function readBlockList(
  context: Context,
  actor: Actor,
  { epoch, revision }: Pick<Moment, 'epoch' | 'revision'>,
  heldVersion?: string,
): Promise<BlockList | undefined> {
  const version = `${epoch}.${revision}`;

  return version === heldVersion ? undefined : { version, keys: await blockedKeysAt(context, actor.site.id) };
}

/**
 * It needs no transaction. The position and then the revision are read before anything else, so a change that
 * lands meanwhile is sent again next time, and is never missed.
 */
export async function readUpdate(
  context: Context,
  actor: Actor,
  cursors: Record<string, string>,
  blockListVersion?: string,
): Promise<Update> {
  const position = await logSize(context, actor.site.id);
  const moment = { position, ...(await siteVersion(context, actor)), since: daysAfter(context.now(), -SNAPSHOT_DAYS) };

  const rows = await carriedClasses(context, actor, Object.keys(cursors));
  const managed = await managedClassIds(
    context,
    actor,
    rows.map((row) => row.id),
  );

  const holdings = new Map<string, Holding>(rows.map((row) => [row.id, { row, canManage: managed.has(row.id) }]));
  for (const [id, cover] of await coveredClasses(context, actor))
    if (!managed.has(id)) holdings.set(id, { ...cover, canManage: true });

  const classes: ClassUpdate[] = [];
  for (const [id, holding] of holdings)
    classes.push(await updateClass(context, actor, holding, cursors[id] ?? '', moment));

  const blockList = isStaff(actor) ? await readBlockList(context, actor, moment, blockListVersion) : undefined;

  return { epoch: moment.epoch, now: context.now(), classes, blockList };
}

export async function copySession(context: Context, actor: Actor, sessionId: string): Promise<SessionCopy> {
  const session = await managedSession(context, actor, sessionId);

  return { session, entries: await readEntries(context, { classId: session.classId, sessionIds: [sessionId] }) };
}
