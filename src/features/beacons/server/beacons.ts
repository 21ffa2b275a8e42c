import type { Actor } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { fold } from '#core/text';
import { changeClass, managedClassIds, managesClass, requireClass } from '#features/classes/server';
import { changeSite } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type Beacon, beaconProblem, type ClassBeacons, MOST_BEACONS, type Pairing } from '../domain';

type Row = Tables['beacons'];

function toBeacon({
  id,
  name,
  room,
  identity,
  minimumRssi,
  eidKey: key,
  eidExponent,
  eidStartedAt,
  pairedAt,
}: Row): Beacon {
  const ephemeral = key && eidStartedAt ? { key, exponent: eidExponent ?? 0, startedAt: eidStartedAt, pairedAt } : null;

  return { id, name, room, identity, minimumRssi, ephemeral };
}

async function roomsOf({ db }: Context, classId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('sessions')
    .select('room')
    .distinct()
    .where('classId', '=', classId)
    .where('room', '!=', '')
    .orderBy('room')
    .execute();

  return rows.map(({ room }) => room);
}

async function rowsFor(context: Context, actor: Actor, classId: string): Promise<Row[]> {
  const rooms = new Set((await roomsOf(context, classId)).map(fold));
  const rows = await context.db
    .selectFrom('beacons')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .orderBy('id')
    .execute();

  return rows.filter((row) => row.classId === classId || (row.room !== null && rooms.has(fold(row.room))));
}

/** The caller has checked rights. */
export async function beaconsOf(context: Context, actor: Actor, classId: string): Promise<Beacon[]> {
  return (await rowsFor(context, actor, classId)).map(toBeacon);
}

export async function listBeacons(context: Context, actor: Actor, classId: string): Promise<ClassBeacons> {
  await requireClass(context, actor, classId, 'manage');
  const rows = await rowsFor(context, actor, classId);
  const managed = await managedClassIds(
    context,
    actor,
    rows.map((row) => row.classId),
  );

  return {
    beacons: rows.map((row) => ({ ...toBeacon(row), canEdit: managed.has(row.classId) })),
    rooms: await roomsOf(context, classId),
  };
}

export function pairBeacon(
  context: Context,
  actor: Actor,
  classId: string,
  { ephemeral, ...pairing }: Pairing,
): Promise<string> {
  return changeClass(context, actor, classId, async (context) => {
    if (pairing.room !== null && !(await roomsOf(context, classId)).includes(pairing.room))
      throw generalProblem('invalid-input', { field: 'room', cause: 'the class does not meet there' });
    if ((await rowsFor(context, actor, classId)).filter((row) => row.classId === classId).length >= MOST_BEACONS)
      throw beaconProblem('too-many-beacons', { limit: MOST_BEACONS });

    const id = newId();
    const eid = { eidKey: ephemeral?.key, eidExponent: ephemeral?.exponent, eidStartedAt: ephemeral?.startedAt };
    await context.db
      .insertInto('beacons')
      .values({
        id,
        siteId: actor.site.id,
        classId,
        ...pairing,
        ...eid,
        pairedAt: ephemeral?.pairedAt ?? context.now(),
      })
      .execute();

    return id;
  });
}

function changeBeacon(
  context: Context,
  actor: Actor,
  id: string,
  work: (context: Context) => Promise<unknown>,
): Promise<unknown> {
  return changeSite(context, actor, async (context) => {
    const row = await context.db.selectFrom('beacons').select('classId').where('id', '=', id).executeTakeFirst();
    if (!row || !(await managesClass(context, actor, row.classId))) throw beaconProblem('beacon-not-found');

    return work(context);
  });
}

export async function calibrateBeacon(context: Context, actor: Actor, id: string, minimumRssi: number): Promise<void> {
  await changeBeacon(context, actor, id, ({ db }) =>
    db.updateTable('beacons').set({ minimumRssi }).where('id', '=', id).execute(),
  );
}

export async function unpairBeacon(context: Context, actor: Actor, id: string): Promise<void> {
  await changeBeacon(context, actor, id, ({ db }) => db.deleteFrom('beacons').where('id', '=', id).execute());
}

/** Into a new school year. A room's beacons serve the new class as they are. */
export async function copyBeacons({ db }: Context, fromClassId: string, classId: string): Promise<void> {
  for (const row of await db
    .selectFrom('beacons')
    .selectAll()
    .where('classId', '=', fromClassId)
    .where('room', 'is', null)
    .execute())
    await db
      .insertInto('beacons')
      .values({ ...row, id: newId(), classId })
      .execute();
}
