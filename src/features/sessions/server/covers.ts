import { daysAfter, type Instant } from '#core/time';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';

const COVER_DAYS = 14;

/** As long as a device keeps what it may have to send again. */
const DELIVERY_DAYS = 30;

export function coverEnds({ endsAt }: { endsAt: Instant }): Instant {
  return daysAfter(endsAt, COVER_DAYS);
}

/** As `sessionId personId`. It includes covers that ended lately, whose marks may have waited on a device. */
export async function coversBy({ db, now }: Context, personIds: readonly string[]): Promise<Set<string>> {
  const rows = await inBatches(personIds, (batch) =>
    db
      .selectFrom('covers')
      .selectAll()
      .where('personId', 'in', batch)
      .where('createdAt', '>', daysAfter(now(), -COVER_DAYS - DELIVERY_DAYS))
      .execute(),
  );

  return new Set(rows.map(({ sessionId, personId }) => `${sessionId} ${personId}`));
}

export function coveredSince(
  { db }: Context,
  personId: string,
  since: Instant,
): Promise<{ id: string; classId: string }[]> {
  return db
    .selectFrom('covers')
    .innerJoin('sessions', 'sessions.id', 'sessionId')
    .select(['id', 'classId'])
    .where('personId', '=', personId)
    .where('startsAt', '>=', since)
    .orderBy('id')
    .$narrowType<{ classId: string }>()
    .execute();
}
