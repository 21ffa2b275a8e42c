import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { isAttending, type Status } from '#core/status';
import type { Day } from '#core/time';
import { isExpected, isInClassOn } from '#features/classes/domain';
import { type Session, takesPlace } from '#features/sessions/domain';
import { freeDaysSince, toSession } from '#features/sessions/server';
import type { Context } from '#platform/server/context';

/** A session in one person's timetable. */
export interface Lesson extends Session {
  className: string;
  status: Status | null;
  /** They attended it, and it is another group's. */
  isVisit: boolean;
}

/** Across classes, in order: where the person was expected, or has a status. The caller has checked rights. */
export async function lessonsOf(
  context: Context,
  actor: Actor,
  personId: string,
  { firstDay, lastDay }: { firstDay: Day; lastDay: Day },
): Promise<Lesson[]> {
  const { db } = context;
  const { archivedOn } = await db
    .selectFrom('people')
    .select('archivedOn')
    .where('id', '=', personId)
    .executeTakeFirstOrThrow();
  const enrolments = groupBy(
    await db.selectFrom('enrolments').selectAll().where('personId', '=', personId).execute(),
    ({ classId }) => classId,
  );
  const freeDays = await freeDaysSince(context, actor.site.id, firstDay);

  const rows = await db
    .selectFrom('sessions')
    .innerJoin('classes', 'classes.id', 'classId')
    .leftJoin('statuses', (join) => join.onRef('sessionId', '=', 'sessions.id').on('personId', '=', personId))
    .selectAll('sessions')
    .select(['classes.name as className', 'classes.archivedAt', 'status'])
    .where('classId', 'in', ['', ...enrolments.keys()])
    .where('day', '>=', firstDay)
    .where('day', '<=', archivedOn && archivedOn < lastDay ? archivedOn : lastDay)
    .orderBy('startsAt')
    .orderBy('sessions.id')
    .$narrowType<{ classId: string }>()
    .execute();

  return rows.flatMap(({ className, archivedAt, status, ...row }) => {
    const session = toSession(row, freeDays);
    const member = { enrolments: enrolments.get(row.classId) ?? [] };
    const isOwn = isExpected(member, session);
    const isVisit = !isOwn && isAttending(status);
    const isOver = archivedAt !== null && archivedAt < session.startsAt && !session.held;
    const counts =
      takesPlace(session, session.held) && !isOver && isInClassOn(member, session.day) && (isOwn || status);

    return counts ? { ...session, className, status, isVisit } : [];
  });
}
