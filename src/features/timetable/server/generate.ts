import { setImmediate } from 'node:timers/promises';
import type { Actor } from '#core/actor';
import type { Day } from '#core/time';
import { changeClass } from '#features/classes/server';
import { insertSessions, type SessionRow, sessionRowsOf, writeSession } from '#features/sessions/server';
import { listTerms, todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { type Generation, type SessionCounts, teachingSpans, timetableProblem } from '../domain';
import { requireHomeGroup } from './home-groups';
import { classesIn, slotsIn } from './lessons';
import { gridHash, isGeneratedSince, planSessions, type SessionPlan, sessionMaker } from './plan-sessions';
import { editableYear } from './years';

async function planClass(context: Context, classId: string, wanted: SessionRow[], from: Day): Promise<SessionPlan> {
  const existing = await sessionRowsOf(context, classId);
  const ids = existing.filter((row) => isGeneratedSince(row, from)).map((row) => row.id);

  const used = await inBatches(ids, (batch) =>
    context.db
      .selectFrom('entries')
      .select('sessionId')
      .where('sessionId', 'in', batch)
      // An excuse that was granted ahead must not hold a lesson in its place.
      .where('kind', '!=', 'excuse')
      .union(context.db.selectFrom('covers').select('sessionId').where('sessionId', 'in', batch))
      .execute(),
  );

  return planSessions(wanted, existing, new Set(used.flatMap((row) => row.sessionId ?? [])), from);
}

async function carryOut(context: Context, { additions, changes }: SessionPlan): Promise<void> {
  await insertSessions(context, additions);
  for (const { id, ...columns } of changes) await writeSession(context, id, columns);
}

/** For a class that leaves the timetable. */
export async function cancelComingSessions(context: Context, actor: Actor, classId: string): Promise<void> {
  const plan = await planClass(context, classId, [], todayAt(context, actor));

  await carryOut(context, { ...plan, changes: plan.changes.filter((row) => row.startsAt > context.now()) });
}

function tally(counts: SessionCounts, { additions, changes, kept, unchanged }: SessionPlan): void {
  counts.added += additions.length;
  counts.kept += kept;
  counts.unchanged += unchanged;
  for (const { cancelled } of changes) counts[cancelled ? 'cancelled' : 'updated'] += 1;
}

/** Each class has a transaction of its own, so marks get in between, and a run that is cut short can be repeated. */
export async function generateSessions(
  context: Context,
  actor: Actor,
  yearId: string,
  { from, homeGroupId, dryRun }: Generation & { dryRun?: boolean },
): Promise<SessionCounts> {
  const year = await editableYear(context, actor, yearId);
  if (from > year.lastDay) throw timetableProblem('day-after-year', { day: from, lastDay: year.lastDay });
  if (homeGroupId && (await requireHomeGroup(context, actor, homeGroupId)).yearId !== yearId)
    throw timetableProblem('home-group-not-found');

  const spans = teachingSpans(year, await listTerms(context, actor));
  const sessionsFor = sessionMaker(spans, from, actor.site.zone);
  const counts = { added: 0, updated: 0, cancelled: 0, kept: 0, unchanged: 0 };

  async function generateClass(context: Context, classId: string): Promise<SessionPlan> {
    const slots = await slotsIn(context, 'classes.id', classId);
    const plan = await planClass(context, classId, slots.flatMap(sessionsFor), from);
    if (dryRun) return plan;

    if (plan.additions.length + plan.changes.length > 0)
      await changeClass(context, actor, classId, (context) => carryOut(context, plan));
    await context.db
      .updateTable('homeGroupClasses')
      .set({ generatedFrom: gridHash(slots, spans) })
      .where('classId', '=', classId)
      .execute();

    return plan;
  }

  for (const { id } of await classesIn(
    context,
    homeGroupId ? 'homeGroups.id' : 'homeGroups.yearId',
    homeGroupId ?? yearId,
  )) {
    tally(
      counts,
      await (dryRun ? generateClass(context, id) : transaction(context, (context) => generateClass(context, id))),
    );

    // SQLite answers without returning to the event loop, where other requests wait.
    await setImmediate();
  }

  return counts;
}
