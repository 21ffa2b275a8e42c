import type { SelectQueryBuilder } from 'kysely';
import { type Actor, hasRole, isAdministrator, mayOrganise } from '#core/actor';
import { groupBy } from '#core/collections';
import type { Context } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import { type EventSettings, eventProblem, type Figures, type Sitting } from '../domain';

export type EventRow = Tables['events'];

/** An organiser has their own events. Reviewers read all of the site's, and operators scan at all. */
type Right = 'manage' | 'read' | 'scan';

/** Every query for events starts here, so none can leave the actor's reach. */
export function selectEvents(
  { db }: Context,
  actor: Actor,
  right: Right,
): SelectQueryBuilder<Tables, 'events', EventRow> {
  const atSite = db.selectFrom('events').selectAll('events').where('events.siteId', '=', actor.site.id);
  const reachesAll =
    isAdministrator(actor) || (right !== 'manage' && hasRole(actor, [right === 'read' ? 'reviewer' : 'operator']));

  return reachesAll ? atSite : atSite.where('events.ownerId', '=', hasRole(actor, ['organiser']) ? actor.id : '');
}

export async function requireEvent(
  context: Context,
  actor: Actor,
  id: string,
  right: Right,
): Promise<EventRow & { canManage: boolean }> {
  const row = await selectEvents(context, actor, right).where('id', '=', id).executeTakeFirst();
  if (!row) throw eventProblem('public-event-not-found');

  return { ...row, canManage: mayOrganise(actor, row) };
}

export function settingsOf<Row extends EventRow>(row: Row): Omit<Row, keyof EventSettings> & EventSettings {
  return {
    ...row,
    categories: row.categories.split('\n').filter(Boolean),
    cancelled: row.cancelled === 1,
    isPublic: row.isPublic === 1,
    givesCertificates: row.givesCertificates === 1,
  };
}

export const eventsTopic = (siteId: string): string => `events/${siteId}`;

type SittingRow = Sitting & {
  eventId: string;
  admitted: number;
  withdrawn: 0 | 1;
  sourceKey: string | null;
  sourceHash: string | null;
};

export function selectSittings({ db }: Context): SelectQueryBuilder<Tables, 'sittings' | 'sessions', SittingRow> {
  return db
    .selectFrom('sittings')
    .innerJoin('sessions', 'sessions.id', 'sittings.sessionId')
    .select([
      'sessions.id',
      'sittings.eventId',
      'sittings.admitted',
      'sessions.startsAt',
      'sessions.endsAt',
      'sessions.withdrawn',
      'sessions.sourceKey',
      'sessions.sourceHash',
    ])
    .orderBy('sessions.startsAt');
}

/** By event. One that was withdrawn is left out, unless people were admitted to it all the same. */
export async function sittingsOf(context: Context, eventIds: readonly string[]): Promise<Map<string, SittingRow[]>> {
  const rows = await inBatches(eventIds, (batch) => selectSittings(context).where('eventId', 'in', batch).execute());

  return groupBy(
    rows.filter((row) => !row.withdrawn || row.admitted > 0),
    (row) => row.eventId,
  );
}

/** The query can go on to order by them. */
export function withFigures(
  events: SelectQueryBuilder<Tables, 'events', EventRow>,
): SelectQueryBuilder<Tables, 'events', EventRow & Figures> {
  return events.select(({ selectFrom, fn, cast }) => {
    const ratings = selectFrom('ratings').whereRef('ratings.eventId', '=', 'events.id');
    const signUps = selectFrom('signUps').whereRef('signUps.eventId', '=', 'events.id');
    const attendance = selectFrom('sittings')
      .innerJoin('admissions', 'admissions.sessionId', 'sittings.sessionId')
      .select(({ fn }) => fn.count('participantId').distinct().as('count'))
      .whereRef('sittings.eventId', '=', 'events.id')
      .where('counts', '=', 1);

    return [
      cast<number>(attendance, 'integer').as('attendance'),
      cast<number>(signUps.select(fn.countAll().as('count')), 'integer').as('signUps'),
      cast<number>(ratings.select(fn.countAll().as('count')), 'integer').as('ratings'),
      cast<number | null>(
        ratings.select(({ fn }) => fn.avg('stars').as('mean')),
        'double precision',
      ).as('rating'),
    ];
  });
}
