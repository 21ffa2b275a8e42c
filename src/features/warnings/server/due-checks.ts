import type { Actor } from '#core/actor';
import { addMinutes, type Instant } from '#core/time';
import { selectClasses } from '#features/classes/server';
import { followLog } from '#features/ledger/server';
import type { Context } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import type { Route } from '#platform/server/routes';

/** A slip of the finger, or a mistyped rule, is put right before anyone is told. */
const GRACE_MINUTES = 10;

function afterGrace(moment: Instant): Instant {
  return addMinutes(moment, GRACE_MINUTES);
}

/** By default the latest call sets the time, so a class is looked at once its marks have come to rest. */
export async function queueChecks(
  { db }: Context,
  checks: readonly Tables['dueChecks'][],
  ifQueued: 'move' | 'keep' = 'move',
): Promise<void> {
  await inBatches(checks, (batch) =>
    db
      .insertInto('dueChecks')
      .values(batch)
      .onConflict((conflict) =>
        ifQueued === 'keep'
          ? conflict.doNothing()
          : conflict.column('classId').doUpdateSet(({ ref }) => ({ dueAt: ref('excluded.dueAt') })),
      )
      .execute(),
  );
}

/** For a change to what marks are judged by, in one class or in all. */
export async function queueRecheck(context: Context, actor: Actor, classId?: string): Promise<void> {
  const current = selectClasses(context, actor, 'manage').where('archivedAt', 'is', null);
  const classes = await (classId ? current.where('id', '=', classId) : current).execute();

  await queueChecks(
    context,
    classes.map(({ id }) => ({ classId: id, dueAt: afterGrace(context.now()) })),
  );
}

const RESTATING = ['PATCH /classes/:id', 'PUT /classes/:id/points', 'PUT /points'];

/** Lower features change requirements and points, and know nothing of warnings. */
export function rechecking(route: Route): Route {
  if (!RESTATING.includes(route.name)) return route;

  return {
    ...route,
    async handle(call) {
      const answer = await route.handle(call);
      if (call.actor) await queueRecheck(call.context, call.actor, (call.params as { id?: string } | undefined)?.id);

      return answer;
    },
  };
}

export function queueChangedClasses(context: Context, siteId: string, signal?: AbortSignal): Promise<void> {
  return followLog(context, { siteId, name: 'warnings', signal }, async (context, entries) => {
    const changed = await entries
      .select(({ fn }) => ['classId', fn.max('receivedAt').as('lastAt')])
      .where('classId', 'is not', null)
      .$narrowType<{ classId: string }>()
      .groupBy('classId')
      .execute();

    await queueChecks(
      context,
      changed.map(({ classId, lastAt }) => ({ classId, dueAt: afterGrace(lastAt) })),
    );
  });
}
