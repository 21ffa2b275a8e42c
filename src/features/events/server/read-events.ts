import { sql } from 'kysely';
import { type Actor, isAdministrator, ORGANISERS, requireRole } from '#core/actor';
import { unique } from '#core/collections';
import { searchWords } from '#core/text';
import { publicSite, requireArea } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { firstPage } from '#platform/server/database';
import {
  type EventChoices,
  type EventFilter,
  type ListedEvent,
  PAGE_SIZE,
  type PublicEvent,
  type WholeEvent,
} from '../domain';
import { requireEvent, selectEvents, settingsOf, sittingsOf, withFigures } from './store';

const MOST_COMING = 200;
const SITTINGS_SHOWN = 5;

export async function readEvent(context: Context, actor: Actor, id: string): Promise<WholeEvent> {
  const { canManage } = await requireEvent(context, actor, id, 'read');
  const row = await withFigures(selectEvents(context, actor, 'read').where('id', '=', id)).executeTakeFirstOrThrow();

  return { ...settingsOf(row), canManage, sittings: (await sittingsOf(context, [id])).get(id) ?? [] };
}

export async function listEvents(
  context: Context,
  actor: Actor,
  { show, search = '', after }: EventFilter,
): Promise<{ items: ListedEvent[]; hasMore: boolean }> {
  const now = context.now();
  const matching = searchWords(search).reduce(
    (events, word) => events.where(sql<boolean>`replace(search_text, ${word}, '') <> search_text`),
    selectEvents(context, actor, 'read'),
  );
  const events = withFigures(matching);
  const ordered = {
    coming: events.where('endsAt', '>', now).orderBy('startsAt'),
    past: events.where('endsAt', '<=', now).orderBy('endsAt', 'desc'),
    attendance: events.where('startsAt', '<=', now).orderBy('attendance', 'desc'),
    rating: events
      .where('id', 'in', context.db.selectFrom('ratings').select('eventId'))
      .orderBy('rating', 'desc')
      .orderBy('ratings', 'desc'),
  }[show];
  const { rows, hasMore } = await firstPage(ordered.orderBy('id').offset(after), PAGE_SIZE);

  return { items: rows.map((row, index) => ({ ...settingsOf(row), rank: after + index + 1 })), hasMore };
}

/** By their next sitting. A programme's pupils see its events whether or not those are public. */
export async function comingEvents(
  context: Context,
  of: { siteId: string } | { programmeId: string },
): Promise<PublicEvent[]> {
  const now = context.now();
  const rows = await context.db
    .selectFrom('events')
    .selectAll()
    .where((row) => row.and('siteId' in of ? { ...of, isPublic: 1 as const } : of))
    .where('endsAt', '>', now)
    .orderBy('startsAt')
    .limit(MOST_COMING)
    .execute();
  const sittings = await sittingsOf(
    context,
    rows.map(({ id }) => id),
  );

  return rows
    .map((row) => ({
      ...settingsOf(row),
      sittings: (sittings.get(row.id) ?? [])
        .filter((one) => !one.withdrawn && one.endsAt > now)
        .slice(0, SITTINGS_SHOWN),
    }))
    .filter((event) => event.sittings.length > 0)
    .sort((a, b) => Date.parse(a.sittings[0]?.startsAt ?? '') - Date.parse(b.sittings[0]?.startsAt ?? ''));
}

export async function readWhatsOn(
  context: Context,
  wanted?: string,
): Promise<{ zone: string; hasPasses: boolean; events: PublicEvent[] }> {
  const { id: siteId, zone } = await publicSite(context, wanted);
  await requireArea(context, siteId, 'events');

  const programme = await context.db
    .selectFrom('programmes')
    .select('id')
    .where('siteId', '=', siteId)
    .executeTakeFirst();

  return { zone, hasPasses: programme !== undefined, events: await comingEvents(context, { siteId }) };
}

export function organisersAt({ db }: Context, siteId: string): Promise<EventChoices['organisers']> {
  return db
    .selectFrom('people')
    .select(['id', 'name'])
    .where('siteId', '=', siteId)
    .where('archivedOn', 'is', null)
    .where('id', 'in', db.selectFrom('roles').select('personId').where('role', 'in', ORGANISERS))
    .orderBy('sortKey')
    .execute();
}

/** So that everyone spells a kind or a category in the same way. */
export async function readChoices(context: Context, actor: Actor): Promise<EventChoices> {
  requireRole(actor, ORGANISERS);

  const rows = await context.db
    .selectFrom('events')
    .select(['kind', 'categories'])
    .distinct()
    .where('siteId', '=', actor.site.id)
    .execute();
  const sorted = (words: string[]): string[] => unique(words).filter(Boolean).sort();

  return {
    kinds: sorted(rows.map(({ kind }) => kind)),
    categories: sorted(rows.flatMap(({ categories }) => categories.split('\n'))),
    organisers: isAdministrator(actor) ? await organisersAt(context, actor.site.id) : [],
  };
}
