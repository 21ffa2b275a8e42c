import type { Actor } from '#core/actor';
import { derivedId } from '#core/hash';
import { addDays } from '#core/time';
import { guideProblem } from '#features/guide/domain';
import { changeGuide, followingOf, removeEntry, requireRoom, saveEntry } from '#features/guide/server';
import { requireDaysInOrder } from '#features/sites/domain';
import { changeSite, todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { bit, inBatches, insertAll, type Tables } from '#platform/server/database';
import type { CalendarDetails, Calendars, EventDetails } from '../domain';

const MOST = { calendars: 30, events: 10_000 };

export function calendarsAt({ db }: Context, actor: Actor): Promise<Tables['calendars'][]> {
  return db.selectFrom('calendars').selectAll().where('siteId', '=', actor.site.id).orderBy('name').execute();
}

export async function requireCalendar(context: Context, actor: Actor, id: string): Promise<Tables['calendars']> {
  const row = (await calendarsAt(context, actor)).find((one) => one.id === id);
  if (!row) throw guideProblem('entry-of-guide-not-found');

  return row;
}

async function freeDaysGiven({ db }: Context, actor: Actor): Promise<Tables['freeDays'][]> {
  const rows = await db
    .selectFrom('calendarEvents')
    .select(['id', 'siteId', 'name', 'firstDay', 'lastDay'])
    .where(
      'calendarId',
      'in',
      db.selectFrom('calendars').select('id').where('siteId', '=', actor.site.id).where('freesDays', '=', 1),
    )
    .where('time', 'is', null)
    .orderBy('id')
    .execute();

  return rows.map((row) => ({ ...row, id: derivedId('free days', row.id), classId: null }));
}

/** Keeps the site's free days in step. Changing those has every device fetch its classes, so it is done only when needed. */
export function changeCalendars<Result>(
  context: Context,
  actor: Actor,
  work: (context: Context) => Promise<Result>,
  isDryRun?: boolean,
): Promise<Result> {
  async function change(context: Context): Promise<Result> {
    const before = await freeDaysGiven(context, actor);
    const result = await work(context);
    const after = await freeDaysGiven(context, actor);

    await requireRoom(context, actor, 'calendars', MOST.calendars);
    await requireRoom(context, actor, 'calendarEvents', MOST.events);
    if (JSON.stringify(before) === JSON.stringify(after)) return result;

    await changeSite(context, actor, async ({ db }) => {
      await inBatches(
        before.map(({ id }) => id),
        (ids) => db.deleteFrom('freeDays').where('id', 'in', ids).execute(),
      );
      await insertAll(db, 'freeDays', after);
    });

    return result;
  }

  return changeGuide(context, actor, 'calendars', change, isDryRun);
}

export async function readCalendars(context: Context, actor: Actor): Promise<Calendars> {
  const events = await context.db
    .selectFrom('calendarEvents')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .where('lastDay', '>=', addDays(todayAt(context, actor), -365))
    .orderBy('firstDay')
    .orderBy('time', (order) => order.nullsFirst())
    .orderBy('name')
    .execute();

  return {
    calendars: (await calendarsAt(context, actor)).map((row) => ({
      ...row,
      ...followingOf(actor, row),
      freesDays: row.freesDays === 1,
    })),
    events: events.map((row) => ({ ...row, isImported: row.isImported === 1 })),
  };
}

export function saveCalendar(context: Context, actor: Actor, id: string, details: CalendarDetails): Promise<void> {
  return changeCalendars(context, actor, (context) =>
    saveEntry(context, actor, 'calendars', { ...details, id, freesDays: bit(details.freesDays) }),
  );
}

/** One that was imported stays so, and the next import puts it back as its source has it. */
export function saveCalendarEvent(context: Context, actor: Actor, id: string, details: EventDetails): Promise<void> {
  requireDaysInOrder(details.firstDay, details.lastDay);

  return changeCalendars(context, actor, async (context) => {
    const before = await context.db
      .selectFrom('calendarEvents')
      .select('isImported')
      .where('id', '=', id)
      .executeTakeFirst();

    await requireCalendar(context, actor, details.calendarId);
    await saveEntry(context, actor, 'calendarEvents', { ...details, id, isImported: before?.isImported ?? 0 });
  });
}

export function removeFromCalendars(
  context: Context,
  actor: Actor,
  table: 'calendars' | 'calendarEvents',
  id: string,
): Promise<void> {
  return changeCalendars(context, actor, (context) => removeEntry(context, actor, table, id));
}
