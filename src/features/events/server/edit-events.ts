import { type Actor, ADMINISTRATORS, ORGANISERS, ownerIdOf, requireRole } from '#core/actor';
import { fold } from '#core/text';
import { dayAt, earliest, type Instant } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { requireProgramme } from '#features/programmes/server';
import { insertSessions, newSessionRow, timesFromInstants, writeSession } from '#features/sessions/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit, inBatches, upsert } from '#platform/server/database';
import { type EventDetails, type EventSettings, eventProblem } from '../domain';
import { organisersAt } from './read-events';
import { type EventRow, eventsTopic, requireEvent, sittingsOf } from './store';

export interface PlannedSitting {
  /** Of one that the event has already. */
  id?: string;
  startsAt: Instant;
  endsAt: Instant;
  sourceKey?: string | null;
  sourceHash?: string | null;
}

export type Draft = EventSettings &
  Pick<EventRow, 'id' | 'ownerId'> &
  Partial<Pick<EventRow, 'sourceKey' | 'sourceHash'>>;

/** Inside a transaction. The event then has these sittings, of which there is at least one, and no other. */
export async function writeEvent(
  context: Context,
  { site }: Actor,
  draft: Draft,
  planned: readonly PlannedSitting[],
): Promise<void> {
  const { db } = context;
  const { cancelled, isPublic, givesCertificates, categories, ...plain } = draft;
  const row = {
    ...{ ...plain, siteId: site.id, categories: categories.join('\n') },
    ...{ cancelled: bit(cancelled), isPublic: bit(isPublic), givesCertificates: bit(givesCertificates) },
    searchText: fold([draft.name, draft.place, draft.kind, draft.inCharge].join(' ')),
    startsAt: earliest(...(planned.map(({ startsAt }) => startsAt) as [Instant])),
    endsAt:
      planned
        .map(({ endsAt }) => endsAt)
        .sort()
        .at(-1) ?? '',
  };

  await upsert(db, 'events', 'id', row);

  const held = (await sittingsOf(context, [draft.id])).get(draft.id) ?? [];
  const timesOf = ({ startsAt, endsAt }: PlannedSitting): ReturnType<typeof timesFromInstants> =>
    timesFromInstants(startsAt, endsAt, site.zone);

  for (const { id, admitted, startsAt } of held) {
    const kept = planned.find((one) => one.id === id);
    if (!kept && admitted > 0) throw eventProblem('sitting-attended', { day: dayAt(startsAt, site.zone) });

    await writeSession(
      context,
      id,
      kept
        ? { ...timesOf(kept), sourceHash: kept.sourceHash, withdrawn: 0, cancelled: 0 }
        : { withdrawn: 1, cancelled: 1 },
    );
  }

  const added = planned
    .filter((one) => !held.some(({ id }) => id === one.id))
    .map((one) =>
      newSessionRow({
        ...timesOf(one),
        classId: null,
        sourceKey: one.sourceKey ?? null,
        sourceHash: one.sourceHash ?? null,
      }),
    );

  await insertSessions(context, added);
  await inBatches(added, (batch) =>
    db
      .insertInto('sittings')
      .values(batch.map(({ id }) => ({ sessionId: id, eventId: draft.id, admitted: 0 })))
      .execute(),
  );
  context.live.announce(eventsTopic(site.id));
}

/** Without an id, it is a new one. */
export function saveEvent(
  context: Context,
  actor: Actor,
  { sittings, ownerId, ...settings }: EventDetails,
  id?: string,
): Promise<{ id: string }> {
  requireRole(actor, ORGANISERS);

  const planned = sittings.map(({ id, starts, ends }) => ({
    id,
    startsAt: instantAt(starts.day, starts.time, actor.site.zone),
    endsAt: instantAt(ends.day, ends.time, actor.site.zone),
  }));
  if (planned.some(({ startsAt, endsAt }) => endsAt <= startsAt)) throw eventProblem('sitting-backwards');
  if ((settings.minAge ?? 0) > (settings.maxAge ?? Infinity)) throw eventProblem('ages-backwards');

  return transaction(context, async (context) => {
    const before = id ? await requireEvent(context, actor, id, 'manage') : { id: newId(), ownerId: ownerIdOf(actor) };
    if (settings.programmeId) await requireProgramme(context, actor, settings.programmeId, 'view');

    if (ownerId && ownerId !== before.ownerId) {
      requireRole(actor, ADMINISTRATORS);
      if (!(await organisersAt(context, actor.site.id)).some((one) => one.id === ownerId))
        throw eventProblem('organiser-not-found');
    }

    await writeEvent(context, actor, { ...settings, id: before.id, ownerId: ownerId ?? before.ownerId }, planned);

    return { id: before.id };
  });
}
