import type { Actor } from '#core/actor';
import { compareText, groupBy, unique } from '#core/collections';
import { matchesSearch } from '#core/text';
import { dayAt, MINUTE, toInstant } from '#core/time';
import { actorNames } from '#features/accounts/server';
import { isInAudience, PAGE_SIZE } from '#features/events/domain';
import { type EventRow, settingsOf } from '#features/events/server';
import type { Admission } from '#features/marks/domain';
import { ageOn, readDocument } from '#features/participants/domain';
import { fingerprintOf, toParticipant } from '#features/participants/server';
import type { Context } from '#platform/server/context';
import { openVault } from '#platform/server/vault';
import type { Arrivals, Attendee, AttendeeFilter, Remark } from '../domain';
import { eventOfSitting } from './sittings';

const MOST_BARS = 40;
const BAR_MINUTES = [1, 2, 5, 10, 15, 30, 60, 180, 360, 1440, 10_080, 43_200];

interface Listed extends Omit<Attendee, 'participant'> {
  fingerprint: string | null;
  name: string | null;
  /** Decrypts the number, which most callers need for a page of them only. */
  whole(): Attendee;
}

/** Each person once, in the order that they came. */
export async function attendeesOf(
  context: Context,
  { site }: Actor,
  event: EventRow,
  sessionId: string,
): Promise<Listed[]> {
  const rows = await context.db
    .selectFrom('admissions')
    .innerJoin('participants', 'participants.id', 'participantId')
    .innerJoin('entries', 'entries.id', 'admissions.id')
    .leftJoin('passes', 'passes.id', 'participants.id')
    .leftJoin('passBatches', 'passBatches.id', 'batchId')
    .selectAll('participants')
    .select(['admissions.id as admissionId', 'at', 'actorId', 'alias', 'school'])
    .where('admissions.sessionId', '=', sessionId)
    .where('counts', '=', 1)
    .execute();
  const [vault, audience] = [await openVault(context), settingsOf(event)];
  const names = await actorNames(context, unique(rows.map(({ actorId }) => actorId)));
  // A later scan of someone may be the one that was overridden, or over capacity.
  const flagged = await context.db
    .selectFrom('admissions')
    .innerJoin('entries', 'entries.id', 'admissions.id')
    .select(['participantId', 'flags', 'statement'])
    .where('admissions.sessionId', '=', sessionId)
    .where('flags', '!=', '')
    .execute();
  const flaggedOf = groupBy(flagged, ({ participantId }) => participantId);
  const days = new Map<string, string>();

  return rows
    .map(({ admissionId: id, at, actorId, alias, school, ...row }): Listed => {
      const day = days.get(at.slice(0, 16)) ?? dayAt(at, site.zone);
      days.set(at.slice(0, 16), day);

      const scans = flaggedOf.get(row.id) ?? [];
      // Details that came later may show what the door could not know.
      const remarks = unique([
        ...scans.flatMap(({ flags }) => flags.split(' ')),
        isInAudience(audience, row, day) ? '' : 'audience',
      ]).filter(Boolean) as Remark[];
      const overrides = unique(scans.flatMap(({ statement }) => (JSON.parse(statement) as Admission).overrides));
      const shown = {
        id,
        at,
        alias,
        school,
        remarks,
        overrides,
        age: ageOn(day, row),
        isAwaited: row.lookupDueAt !== null,
        scannedBy: names.get(actorId) ?? '',
      };

      return {
        ...shown,
        fingerprint: row.fingerprint,
        name: row.name,
        whole: () => ({ ...shown, participant: toParticipant(vault, row) }),
      };
    })
    .sort((a, b) => compareText(a.at, b.at) || compareText(a.id, b.id));
}

export async function listAttendees(
  context: Context,
  actor: Actor,
  sessionId: string,
  { search = '', flagged, after }: AttendeeFilter,
): Promise<{ items: Attendee[]; hasMore: boolean }> {
  const event = await eventOfSitting(context, actor, sessionId, 'read');
  const document = readDocument(search, '', dayAt(context.now(), actor.site.zone));
  const fingerprint = document && fingerprintOf(await openVault(context), actor.site.id, document);
  const all = (await attendeesOf(context, actor, event, sessionId)).reverse();
  const matching = all
    .slice(all.findIndex(({ id }) => id === after) + 1)
    .filter((one) => !flagged || one.remarks.length > 0)
    .filter((one) => !search || one.fingerprint === fingerprint || matchesSearch(one.alias ?? one.name ?? '', search));

  return { items: matching.slice(0, PAGE_SIZE).map((one) => one.whole()), hasMore: matching.length > PAGE_SIZE };
}

export async function readArrivals(context: Context, actor: Actor, sessionId: string): Promise<Arrivals> {
  const { capacity } = await eventOfSitting(context, actor, sessionId, 'read');
  const rows = await context.db
    .selectFrom('admissions')
    .innerJoin('participants', 'participants.id', 'participantId')
    .leftJoin('identityServices', 'identityServices.siteId', 'participants.siteId')
    .select(['at', 'lookupDueAt', 'type', 'types'])
    .where('sessionId', '=', sessionId)
    .where('counts', '=', 1)
    .orderBy('at')
    .execute();

  const minutes = rows.map(({ at }) => Date.parse(at) / MINUTE);
  const [first = 0, last = 0] = [minutes[0], minutes.at(-1)];
  const minutesEach =
    BAR_MINUTES.find((size) => (last - first) / size < MOST_BARS) ?? Math.ceil((last - first) / MOST_BARS);
  const bars = groupBy(minutes, (minute) => Math.floor(minute / minutesEach));
  const [firstBar, lastBar] = [Math.floor(first / minutesEach), Math.floor(last / minutesEach)];

  return {
    minutesEach,
    counts: Array.from({ length: rows.length && lastBar - firstBar + 1 }, (_, step) => ({
      from: toInstant((firstBar + step) * minutesEach * MINUTE),
      people: bars.get(firstBar + step)?.length ?? 0,
    })),
    excess: Math.max(0, rows.length - (capacity ?? Infinity)),
    awaited: rows.filter(({ lookupDueAt, type, types }) => lookupDueAt && types?.split(' ').includes(type)).length,
  };
}
