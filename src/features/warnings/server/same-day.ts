import type { Actor } from '#core/actor';
import type { Day } from '#core/time';
import { notify, withdrawUnsent } from '#features/notifications/server';
import { guardiansOf } from '#features/people/server';
import type { Attendance, ClassReport, ReportSession } from '#features/reports/domain';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { queueChecks } from './due-checks';
import { absenceWording } from './wording';

function missedOn(day: Day, { sessions }: ClassReport, { statuses, makeUps }: Attendance): ReportSession[] {
  return sessions.filter(
    (session, index) =>
      session.day === day && statuses[index] === 'absent' && !makeUps.some(({ missedId }) => missedId === session.id),
  );
}

/** The day's one notice is free again, for an absence from any class. */
async function takeBack(context: Context, personId: string, day: Day): Promise<void> {
  const { db, now } = context;
  const classes = await db
    .selectFrom('enrolments')
    .select('classId')
    .distinct()
    .where('personId', '=', personId)
    .execute();

  await withdrawUnsent(context, `${personId} ${day}`);
  await db.deleteFrom('absenceNotices').where('personId', '=', personId).execute();
  await queueChecks(
    context,
    classes.map(({ classId }) => ({ classId, dueAt: now() })),
    'keep',
  );
}

/** At a child's first absence of the day. One who stays at home would otherwise bring a message every hour. */
export async function sendSameDayNotices(context: Context, operator: Actor, report: ClassReport): Promise<void> {
  const day = todayAt(context, operator);
  const told = await inBatches(
    report.sessions.filter((session) => session.day === day).map(({ id }) => id),
    (ids) => context.db.selectFrom('absenceNotices').selectAll().where('sessionId', 'in', ids).execute(),
  );

  for (const person of report.people) {
    const { id: personId, name } = person;
    const missed = missedOn(day, report, person);
    if (told.some((notice) => notice.personId === personId && !missed.some(({ id }) => id === notice.sessionId)))
      await takeBack(context, personId, day);

    const guardians = missed[0] ? await guardiansOf(context, personId) : [];
    if (!missed[0] || guardians.length === 0) continue;

    const notice = { day, sessionId: missed[0].id };
    const isFirst = await context.db
      .insertInto('absenceNotices')
      .values({ personId, ...notice })
      .onConflict((conflict) => conflict.column('personId').doUpdateSet(notice).where('absenceNotices.day', '!=', day))
      .returning('day')
      .executeTakeFirst();

    if (isFirst)
      await notify(context, 'absence', guardians, {
        wording: absenceWording(name, report.class.name, missed),
        link: `/students/${personId}`,
        aboutId: `${personId} ${day}`,
      });
  }
}
