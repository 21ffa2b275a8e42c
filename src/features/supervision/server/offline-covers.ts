import { type Actor, isSupervisor } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import { dayAt } from '#core/time';
import { managesClass, wasEverIn } from '#features/classes/server';
import type { Statement } from '#features/marks/domain';
import { hasSessionLength } from '#features/sessions/domain';
import { insertSessions, newSessionRow, type SessionRow, timesFromInstants } from '#features/sessions/server';
import { changeSite } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { cover } from './open-class';

function unplannedIn(statements: readonly Statement[], zone: string): SessionRow | undefined {
  const open = statements.find((said) => said.kind === 'open');
  if (!open || open.groupId || !hasSessionLength(open)) return undefined;

  return newSessionRow({
    id: open.sessionId,
    classId: open.classId,
    unplanned: 1,
    ...timesFromInstants(open.startsAt, open.endsAt, zone),
  });
}

async function mayCover(context: Context, actor: Actor, classId: string): Promise<boolean> {
  if (await managesClass(context, actor, classId)) return false;

  const onTimetable = await context.db
    .selectFrom('homeGroupClasses')
    .innerJoin('classes', 'classes.id', 'classId')
    .select('classId')
    .where('classId', '=', classId)
    .where('classes.siteId', '=', actor.site.id)
    .executeTakeFirst();

  return onTimetable !== undefined && !(await wasEverIn(context, classId, actor.id));
}

/** Inside a transaction: what `openClass` would have recorded on the day, had the teacher had a network. */
export async function recordCovers(context: Context, actor: Actor, statements: readonly Statement[]): Promise<void> {
  if (isSupervisor(actor)) return;

  const { zone } = actor.site;
  const bySession = groupBy(statements, ({ sessionId }) => sessionId);
  const known = byId(
    await inBatches([...bySession.keys()], (ids) =>
      context.db.selectFrom('sessions').selectAll().where('id', 'in', ids).execute(),
    ),
  );

  for (const [id, said] of bySession) {
    const session = known.get(id) ?? unplannedIn(said, zone);
    if (!session?.classId || !said.some(({ at }) => dayAt(at, zone) === session.day)) continue;
    if (!(await mayCover(context, actor, session.classId))) continue;

    if (!known.has(id)) await changeSite(context, actor, (context) => insertSessions(context, [session]));
    await cover(context, actor, session.classId, id);
  }
}
