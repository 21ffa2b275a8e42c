import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { type Context, newId, transaction } from '#platform/server/context';
import { type Slot, type SlotDetails, timetableProblem } from '../domain';
import { selectSlots, slotsIn } from './lessons';
import { changeSharedClass } from './shared-classes';
import { readStructure } from './structure';

export function removeSlot(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, SUPERVISORS);

    const slot = await selectSlots(context.db)
      .select('classes.id')
      .where('timetableSlots.id', '=', id)
      .where('classes.siteId', '=', actor.site.id)
      .executeTakeFirst();
    if (!slot) throw timetableProblem('slot-not-found');

    await changeSharedClass(context, actor, slot.id, ({ db }) =>
      db.deleteFrom('timetableSlots').where('id', '=', id).execute(),
    );
  });
}

/** Adds a lesson, or changes the one with this id. A clash is no reason to refuse it. */
export function saveSlot(context: Context, actor: Actor, details: SlotDetails, id?: string): Promise<Slot> {
  const { classId, weekday, period, room, type } = details;

  return changeSharedClass(context, actor, classId, async (context, group) => {
    if (id) await removeSlot(context, actor, id);

    const shift = (await readStructure(context, actor)).shifts.find((one) => one.id === group.shiftId);
    if (!shift?.periods.some(({ number }) => number === period))
      throw timetableProblem('period-not-found', { shift: shift?.name ?? '', period });

    const others = await slotsIn(context, 'classes.id', classId);
    if (others.some((other) => other.weekday === weekday && other.period === period))
      throw timetableProblem('slot-exists');

    const slot = { id: id ?? newId(), classId, weekday, period, room, type };
    await context.db.insertInto('timetableSlots').values(slot).execute();

    return slot;
  });
}
