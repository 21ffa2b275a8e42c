import { type Actor, DOORKEEPERS, requireRole } from '#core/actor';
import { byId } from '#core/collections';
import { daysAfter } from '#core/time';
import { type EventRow, requireEvent, selectEvents, selectSittings, settingsOf } from '#features/events/server';
import { documentSettingsAt } from '#features/participants/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { DoorSitting, Doors } from '../domain';

/** As far as a device is made ready for. */
const DAYS_AHEAD = 14;

async function doorsOf(
  context: Context,
  actor: Actor,
  sittings: ReturnType<typeof selectSittings>,
): Promise<DoorSitting[]> {
  const events = selectEvents(context, actor, 'scan');
  const rows = await sittings.execute();
  const reached = byId(
    await inBatches(rows, (batch) =>
      events
        .where(
          'id',
          'in',
          batch.map(({ eventId }) => eventId),
        )
        .execute(),
    ),
  );

  return rows.flatMap(({ withdrawn, ...sitting }) => {
    const event = reached.get(sitting.eventId);

    return event ? { ...settingsOf(event), ...sitting, cancelled: Boolean(event.cancelled || withdrawn) } : [];
  });
}

/** Those of them at which the actor may scan. */
export function doorsByIds(context: Context, actor: Actor, ids: readonly string[]): Promise<DoorSitting[]> {
  return inBatches(ids, (batch) => doorsOf(context, actor, selectSittings(context).where('sessions.id', 'in', batch)));
}

export async function readDoors(context: Context, actor: Actor): Promise<Doors> {
  requireRole(actor, DOORKEEPERS);

  const now = context.now();
  const around = selectSittings(context)
    .where('withdrawn', '=', 0)
    .where('sessions.endsAt', '>', daysAfter(now, -1))
    .where('sessions.startsAt', '<', daysAfter(now, DAYS_AHEAD));

  return {
    now,
    settings: await documentSettingsAt(context, actor.site.id),
    sittings: await doorsOf(context, actor, around),
  };
}

export async function eventOfSitting(
  context: Context,
  actor: Actor,
  sessionId: string,
  right: 'read' | 'manage',
): Promise<EventRow> {
  const sitting = await selectSittings(context).where('sessions.id', '=', sessionId).executeTakeFirst();

  return requireEvent(context, actor, sitting?.eventId ?? '', right);
}
