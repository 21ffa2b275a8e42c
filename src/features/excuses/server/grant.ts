import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import type { Day } from '#core/time';
import { followLog } from '#features/ledger/server';
import { recordExcuses } from '#features/marks/server';
import { lessonsOf } from '#features/reports/server';
import type { Context } from '#platform/server/context';

/** Brings the person's sessions on these days in line with the excuses granted to them. Of two, the later decision counts. */
export async function grantExcuses(
  context: Context,
  actor: Actor,
  personId: string,
  days: { firstDay: Day; lastDay: Day },
): Promise<void> {
  const granted = await context.db
    .selectFrom('excuses')
    .leftJoin('excuseSessions', 'excuseId', 'excuses.id')
    .select(['id', 'decision', 'firstDay', 'lastDay', 'sessionId'])
    .where('personId', '=', personId)
    .where('decision', 'in', ['excused', 'exempt'])
    .$narrowType<{ decision: 'excused' | 'exempt' }>()
    .orderBy('decidedAt', 'desc')
    .orderBy('id', 'desc')
    .execute();

  const wanted = (await lessonsOf(context, actor, personId, days)).map(({ id, day, isVisit }) => {
    const excuse = granted.find(({ sessionId, firstDay, lastDay }) =>
      sessionId ? sessionId === id : !isVisit && firstDay <= day && day <= lastDay,
    );

    return { sessionId: id, excuseId: excuse?.id ?? null, status: excuse?.decision ?? null };
  });

  await recordExcuses(context, actor, personId, wanted);
}

/** Sessions are added and moved, and marks corrected, after an excuse was decided. Each new mark is a reason to look again. */
export function followExcuses(context: Context, operator: Actor, signal?: AbortSignal): Promise<void> {
  return followLog(context, { siteId: operator.site.id, name: 'excuses', signal }, async (context, entries) => {
    const touched = await entries
      .innerJoin('sessions', 'sessions.id', 'entries.sessionId')
      .innerJoin('excuses', 'excuses.personId', 'entries.personId')
      .leftJoin('statuses', (join) =>
        join.onRef('statuses.sessionId', '=', 'entries.sessionId').onRef('statuses.personId', '=', 'entries.personId'),
      )
      .select(['excuses.personId', 'day'])
      .distinct()
      .where('kind', '=', 'mark')
      .where('decision', 'is not', null)
      .where(({ eb, and, or, ref, exists, selectFrom }) =>
        or([
          eb('status', 'in', ['excused', 'exempt']),
          exists(
            selectFrom('excuseSessions')
              .select('excuseId')
              .whereRef('excuseId', '=', 'excuses.id')
              .whereRef('excuseSessions.sessionId', '=', 'sessions.id'),
          ),
          and([eb('firstDay', '<=', ref('day')), eb('lastDay', '>=', ref('day'))]),
        ]),
      )
      .orderBy('day')
      .execute();

    for (const [personId, rows] of groupBy(touched, (row) => row.personId))
      await grantExcuses(context, operator, personId, {
        firstDay: rows[0]?.day ?? '',
        lastDay: rows.at(-1)?.day ?? '',
      });
  });
}
