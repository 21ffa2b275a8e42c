import { setImmediate } from 'node:timers/promises';
import type { Actor } from '#core/actor';
import { type ClassRow, selectClasses } from '#features/classes/server';
import { buildReport } from '#features/reports/server';
import { settingsAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import type { WarningRules } from '../domain';
import { queueChangedClasses, queueChecks } from './due-checks';
import { updateWarnings } from './raise';
import { sendSameDayNotices } from './same-day';
import { warningRulesAt } from './warning-rules';

/** Looking and telling share a transaction, so whatever is told is true at that moment. */
async function checkClass(context: Context, operator: Actor, row: ClassRow, rules: WarningRules): Promise<void> {
  const { db, now } = context;
  const claimed = await db
    .deleteFrom('dueChecks')
    .where('classId', '=', row.id)
    .where('dueAt', '<=', now())
    .returning('classId')
    .execute();
  if (claimed.length === 0 || row.archivedAt) return;

  // While a roll is open, those who have yet to check in or walk in look absent.
  const running = await db
    .selectFrom('sessions')
    .select('endsAt')
    .where('classId', '=', row.id)
    .where('held', '=', 1)
    .where('roll', '!=', 'closed')
    .where('endsAt', '>', now())
    .orderBy('endsAt')
    .executeTakeFirst();
  const report = await buildReport(context, operator, row, { isSettled: true });

  await updateWarnings(context, operator, report, rules);
  if (rules.sameDayNotices) await sendSameDayNotices(context, operator, report);
  if (running) await queueChecks(context, [{ classId: row.id, dueAt: running.endsAt }]);
}

export async function watchAttendance(context: Context, operator: Actor, signal?: AbortSignal): Promise<void> {
  const { id: siteId } = operator.site;
  await queueChangedClasses(context, siteId, signal);
  if ((await settingsAt(context, siteId)).areasOff.includes('warnings')) return;

  const rules = await warningRulesAt(context, siteId);
  const due = context.db.selectFrom('dueChecks').select('classId').where('dueAt', '<=', context.now());

  for (const row of await selectClasses(context, operator, 'manage').where('id', 'in', due).execute()) {
    if (signal?.aborted) return;

    await transaction(context, (context) => checkClass(context, operator, row, rules));
    await setImmediate();
  }
}
