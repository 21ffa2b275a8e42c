import { type Actor, ORGANISERS, ownerIdOf, requireRole } from '#core/actor';
import { groupBy } from '#core/collections';
import { clipped, clippedParagraphs } from '#core/fields';
import { sha256Hex } from '#core/hash';
import { addDays, type Instant } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { requireProgramme } from '#features/programmes/server';
import { importedEnd } from '#features/sessions/domain';
import { writeSession } from '#features/sessions/server';
import { todayAt } from '#features/sites/server';
import { type Occurrence, readCalendar } from '#platform/server/calendar';
import { type Context, newId, rehearse, transaction } from '#platform/server/context';
import {
  type EventImport,
  type EventImportOptions,
  eventProblem,
  IMPORT_DAYS,
  MAX_DESCRIPTION_LENGTH,
  MAX_SITTINGS,
} from '../domain';
import { type Draft, type PlannedSitting, writeEvent } from './edit-events';
import { type EventRow, selectSittings, settingsOf } from './store';

type Words = Pick<Draft, 'name' | 'place' | 'description' | 'cancelled'>;

/** One event of the calendar, with those of its occurrences that lie in the span. */
type Series = [Occurrence, ...Occurrence[]];

function wordsOf(series: Series): Words {
  const { title, location, description, cancelled } = series.find((one) => !one.cancelled) ?? series[0];

  return {
    cancelled,
    name: clipped(title, 200),
    place: clipped(location, 200),
    description: clippedParagraphs(description, MAX_DESCRIPTION_LENGTH),
  };
}

function blankDraft(
  actor: Actor,
  { programmeId, kind = '', points = 0 }: EventImportOptions,
): Omit<Draft, keyof Words> {
  return {
    ...{ id: newId(), ownerId: ownerIdOf(actor), programmeId: programmeId ?? null, kind, points, inCharge: '' },
    ...{ capacity: null, minAge: null, maxAge: null, categories: [], isPublic: true, givesCertificates: false },
  };
}

/**
 * Inside a transaction. A sitting is touched only where the calendar has changed it and nobody has attended it.
 */
async function planSittings(
  context: Context,
  known: EventRow | undefined,
  series: Series,
  isInSpan: (at: Instant) => boolean,
): Promise<{ planned: PlannedSitting[]; isChanged: boolean }> {
  const all = known ? await selectSittings(context).where('eventId', '=', known.id).execute() : [];
  const held = all.filter(({ withdrawn, admitted }) => !withdrawn || admitted > 0);
  const listed = series.filter(({ cancelled }) => !cancelled || series.every((one) => one.cancelled));

  const changed = listed.flatMap(({ key: sourceKey, startsAt, endsAt }) => {
    const sourceHash = sha256Hex(startsAt + endsAt);
    const same = held.find((one) => one.sourceKey === sourceKey);
    if (same?.admitted || all.some((one) => one.sourceKey === sourceKey && one.sourceHash === sourceHash)) return [];

    return {
      id: same?.id,
      sourceKey,
      sourceHash,
      startsAt,
      endsAt: importedEnd({ startsAt, endsAt }),
    };
  });
  const dropped = held.filter(
    ({ sourceKey, admitted, startsAt }) =>
      sourceKey && !admitted && isInSpan(startsAt) && !listed.some(({ key }) => key === sourceKey),
  );
  const planned = [...changed, ...held.filter((one) => ![...changed, ...dropped].some(({ id }) => id === one.id))];

  // Unlike one that was removed by hand, it returns if the calendar has it again.
  for (const { id } of dropped) await writeSession(context, id, { sourceHash: null });

  return { planned: planned.length > 0 ? planned : held, isChanged: changed.length + dropped.length > 0 };
}

function draftOf(known: EventRow): Draft {
  const { siteId: _site, searchText: _text, startsAt: _start, endsAt: _end, ...draft } = settingsOf(known);

  return draft;
}

/**
 * A series becomes one event with a sitting for each occurrence. What was edited in Adsum stands until the calendar
 * itself changes that event, and what only Adsum knows of it, such as its capacity, always does.
 */
export async function importEvents(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: EventImportOptions,
): Promise<EventImport> {
  requireRole(actor, ORGANISERS);
  if (options.programmeId) await requireProgramme(context, actor, options.programmeId, 'view');

  const { zone = actor.site.zone, from = todayAt(context, actor), to = addDays(from, IMPORT_DAYS) } = options;
  const calendar = await readCalendar(file, { from, to, zone });
  const [start = '', end = ''] = [from, to].map((day) => instantAt(day, '00:00', zone));
  const result: EventImport = { events: [], skipped: calendar.skipped.map(({ title, reason }) => ({ title, reason })) };

  return (options.dryRun ? rehearse : transaction)(context, async (context) => {
    const imported = await context.db
      .selectFrom('events')
      .selectAll()
      .where('siteId', '=', actor.site.id)
      .where('sourceKey', 'is not', null)
      .execute();
    const byKey = new Map(imported.map((row) => [row.sourceKey, row]));

    for (const [sourceKey, series] of groupBy(
      calendar.occurrences,
      ({ key, seriesKey }) => `${ownerIdOf(actor) ?? ''} ${seriesKey ?? key}`,
    ) as Map<string, Series>) {
      const [known, words] = [byKey.get(sourceKey), wordsOf(series)];
      const refusal = (!words.name && 'event-untitled') || (series.length > MAX_SITTINGS && 'too-many-sittings');

      if (refusal)
        result.skipped.push({ title: words.name, reason: eventProblem(refusal, { limit: MAX_SITTINGS }).reason });
      if (refusal || (!known && words.cancelled)) continue;

      const sourceHash = sha256Hex(JSON.stringify(words));
      const plan = await planSittings(context, known, series, (at) => start <= at && at < end);
      const isReworded = known?.sourceHash !== sourceHash;
      const isChanged = isReworded || plan.isChanged;
      const draft = known
        ? { ...draftOf(known), ...(isReworded && words) }
        : { ...blankDraft(actor, options), ...words };

      if (isChanged) await writeEvent(context, actor, { ...draft, sourceKey, sourceHash }, plan.planned);

      const outcome = isChanged ? 'updated' : 'unchanged';
      result.events.push({
        name: words.name,
        place: words.place,
        startsAt: series[0].startsAt,
        sittings: series.length,
        outcome: known ? outcome : 'added',
      });
    }

    return result;
  });
}
