import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { clipped } from '#core/fields';
import { derivedId, sha256Hex } from '#core/hash';
import { addDays, addMinutes, dayAt, latest, wallClockAt } from '#core/time';
import type { Skipped } from '#features/guide/domain';
import { keepInStep } from '#features/guide/server';
import { TIMETABLE_LIMIT } from '#features/sessions/domain';
import { todayAt } from '#features/sites/server';
import { readCalendar } from '#platform/server/calendar';
import { type Context, newId, transaction } from '#platform/server/context';
import { inBatches, insertAll, type Tables } from '#platform/server/database';
import { download } from '#platform/server/outside';
import type { CalendarDetails, CalendarSpan } from '../domain';
import { calendarsAt, changeCalendars, requireCalendar, saveCalendar } from './calendars';

type Options = CalendarSpan & { dryRun?: boolean };
type Imported = Promise<{ events: number; skipped: Skipped }>;

interface Reading extends Required<CalendarSpan> {
  calendarId: string;
  rows: Tables['calendarEvents'][];
  skipped: Skipped;
}

async function readEvents(
  context: Context,
  actor: Actor,
  calendarId: string,
  file: Uint8Array,
  span: CalendarSpan,
): Promise<Reading> {
  const { id: siteId, zone } = actor.site;
  const { from = addDays(span.to ?? todayAt(context, actor), span.to ? -1095 : -365), to = addDays(from, 1095) } = span;
  const { occurrences, skipped } = await readCalendar(file, { from, to, zone });

  const rows = occurrences
    .filter(({ cancelled }) => !cancelled)
    .map(({ key, title, location, startsAt, endsAt, allDay }) => ({
      ...{
        id: derivedId(calendarId, key),
        siteId,
        calendarId,
        name: clipped(title, 200) || '…',
        place: clipped(location, 200),
        isImported: 1 as const,
      },
      firstDay: dayAt(startsAt, zone),
      lastDay: dayAt(latest(startsAt, addMinutes(endsAt, -1)), zone),
      time: allDay ? null : wallClockAt(startsAt, zone).time,
    }));

  return { calendarId, from, to, rows, skipped: skipped.map(({ title, reason }) => ({ name: title, reason })) };
}

async function writeEvents({ db }: Context, { calendarId, from, to, rows, skipped }: Reading): Imported {
  const imported = db.deleteFrom('calendarEvents').where('calendarId', '=', calendarId).where('isImported', '=', 1);

  await imported.where('lastDay', '>=', from).where('firstDay', '<', to).execute();
  await inBatches(
    rows.map(({ id }) => id),
    (ids) => db.deleteFrom('calendarEvents').where('id', 'in', ids).execute(),
  );
  await insertAll(db, 'calendarEvents', rows);

  return { events: rows.length, skipped };
}

export async function importCalendar(
  context: Context,
  actor: Actor,
  id: string,
  file: Uint8Array,
  options: Options,
): Imported {
  await requireCalendar(context, actor, id);

  const reading = await readEvents(context, actor, id, file, options);

  return changeCalendars(
    context,
    actor,
    (context) => requireCalendar(context, actor, id).then(() => writeEvents(context, reading)),
    options.dryRun,
  );
}

/** It makes the calendar if none has that name. */
export async function importNamedCalendar(
  context: Context,
  actor: Actor,
  name: string,
  file: Uint8Array,
  options: Options,
): Imported {
  const known = (await calendarsAt(context, actor)).find((calendar) => calendar.name === name);
  const reading = await readEvents(context, actor, known?.id ?? newId(), file, options);

  async function write(context: Context): Imported {
    if (!known)
      await saveCalendar(context, actor, reading.calendarId, { name, kind: 'activities', freesDays: false, url: '' });

    return writeEvents(context, reading);
  }

  return changeCalendars(context, actor, write, options.dryRun);
}

async function takeFromAddress(context: Context, actor: Actor, id: string, file: Uint8Array): Promise<void> {
  const reading = await readEvents(context, actor, id, file, {});
  const importedHash = sha256Hex(JSON.stringify(reading.rows));

  await transaction(context, async (context) => {
    if ((await requireCalendar(context, actor, id)).importedHash !== importedHash)
      await changeCalendars(context, actor, (context) => writeEvents(context, reading));
    await context.db
      .updateTable('calendars')
      .set({ importedHash, readAt: context.now(), failure: null })
      .where('id', '=', id)
      .execute();
  });
}

export async function saveFollowedCalendar(
  context: Context,
  actor: Actor,
  id: string,
  details: CalendarDetails,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  const isNew =
    details.url !== '' && !(await calendarsAt(context, actor)).some((one) => one.id === id && one.url === details.url);
  const file = isNew && (await download(details.url, TIMETABLE_LIMIT));

  await transaction(context, async (context) => {
    await saveCalendar(context, actor, id, details);
    if (file) await takeFromAddress(context, actor, id, file);
  });
}

export async function refreshCalendars(context: Context, actor: Actor, signal?: AbortSignal): Promise<void> {
  await keepInStep(
    context,
    actor,
    {
      ...{ rows: await calendarsAt(context, actor), bytes: TIMETABLE_LIMIT, link: '/calendar' },
      take: (id, file) => takeFromAddress(context, actor, id, file),
      note: (id, state) => context.db.updateTable('calendars').set(state).where('id', '=', id).execute(),
    },
    signal,
  );
}
