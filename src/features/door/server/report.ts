import type { Actor } from '#core/actor';
import { addDays, wallClockAt } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { requireEvent, selectEvents, sittingsOf } from '#features/events/server';
import { PARTICIPANT_WORDS, showNumber } from '#features/participants/domain';
import type { Context } from '#platform/server/context';
import { type Cell, sheetDownload } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import { type Attendee, DOOR_WORDS, type ReportOptions, remarkTexts } from '../domain';
import { attendeesOf } from './attendees';

function rowOf(attendee: Attendee, activity: string, zone: string, { language }: ReportOptions): Cell[] {
  const { participant, alias, age, at, school, scannedBy } = attendee;
  const { name, type, number, sex, category, consentedAt } = participant;
  const [{ types, sexes }, { yes, no }] = [PARTICIPANT_WORDS[language], DOOR_WORDS[language]];
  const { day, time } = wallClockAt(at, zone);
  const consent = consentedAt ? yes : no;

  return [
    ...[
      alias ?? name,
      number && showNumber({ type, number }),
      types[type],
      sex && sexes[sex],
      age,
      `${day} ${time}${at.slice(16, 19)}`,
      activity,
    ],
    ...[
      category,
      school,
      type === 'pass' ? null : consent,
      scannedBy,
      remarkTexts(attendee, language).join('; ') || null,
    ],
  ];
}

/** A row for each person and sitting, with times in the site's zone. */
export async function writeReport(context: Context, actor: Actor, options: ReportOptions): Promise<Content> {
  const { eventId, firstDay, lastDay, format, language } = options;
  const { zone } = actor.site;
  const [from, until] = [firstDay, lastDay && addDays(lastDay, 1)].map((day) => day && instantAt(day, '00:00', zone));
  const events = eventId
    ? [await requireEvent(context, actor, eventId, 'read')]
    : await selectEvents(context, actor, 'read').orderBy('startsAt').execute();
  const sittings = await sittingsOf(
    context,
    events.map(({ id }) => id),
  );
  const rows: Cell[][] = [];

  for (const event of events) {
    for (const { id } of (sittings.get(event.id) ?? []).filter(({ admitted }) => admitted > 0)) {
      for (const one of await attendeesOf(context, actor, event, id)) {
        if (one.at >= (from ?? '') && (!until || one.at < until))
          rows.push(rowOf(one.whole(), event.name, zone, options));
      }
    }
  }

  const words = DOOR_WORDS[language];
  const title = (eventId && events[0]?.name) || words.title;
  return sheetDownload(
    { title, columns: words.columns.map((heading) => ({ heading })), pinnedColumns: 1, rows },
    format,
    language,
    title,
  );
}
