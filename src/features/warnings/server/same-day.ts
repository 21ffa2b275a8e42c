import type { Actor } from '#core/actor';
import { notify } from '#features/notifications/server';
import { guardiansOf } from '#features/people/server';
import type { ClassReport } from '#features/reports/domain';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { absenceWording } from './wording';

/** At a child's first absence of the day. One who stays at home would otherwise bring a message every hour. */
export async function sendSameDayNotices(context: Context, operator: Actor, report: ClassReport): Promise<void> {
  const day = todayAt(context, operator);

  for (const { id: personId, name, statuses, makeUps } of report.people) {
    const missed = report.sessions.filter(
      (session, index) =>
        session.day === day && statuses[index] === 'absent' && !makeUps.some(({ missedId }) => missedId === session.id),
    );
    const guardians = missed.length > 0 ? await guardiansOf(context, personId) : [];
    if (guardians.length === 0) continue;

    const isFirst = await context.db
      .insertInto('absenceNotices')
      .values({ personId, day })
      .onConflict((conflict) => conflict.column('personId').doUpdateSet({ day }).where('absenceNotices.day', '!=', day))
      .returning('day')
      .executeTakeFirst();

    if (isFirst)
      await notify(context, 'absence', guardians, {
        wording: absenceWording(name, report.class.name, missed),
        link: `/students/${personId}`,
        aboutId: personId,
      });
  }
}
