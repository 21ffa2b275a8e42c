import type { Actor } from '#core/actor';
import { ADMINISTRATORS, requireRole } from '#core/actor';
import { Problem } from '#core/problem';
import { addMinutes, daysAfter } from '#core/time';
import { requireClass } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { newId, transaction } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import type { Run, RunCounts } from '../domain';
import { connectionProblem } from '../domain';

const LISTED = 30;
const KEPT_DAYS = 180;
const SILENT_MINUTES = 2;
const HEARTBEAT_MS = 30_000;

type Subject = Pick<Run, 'kind' | 'action'> & { classId?: string };

/** Takes the share of the work that is done. */
export type Progress = (share: number) => Promise<void>;

function insertRun(
  { db, now }: Context,
  actor: Actor,
  subject: Subject,
  outcome: Pick<Tables['runs'], 'id' | 'state' | 'percent' | 'counts'>,
): Promise<unknown> {
  return db
    .insertInto('runs')
    .values({ ...subject, ...outcome, siteId: actor.site.id, startedAt: now(), aliveAt: now() })
    .execute();
}

/** For work that is one transaction, from inside it. */
export async function noteRun(context: Context, actor: Actor, subject: Subject, counts: RunCounts): Promise<void> {
  await insertRun(context, actor, subject, {
    id: newId(),
    state: 'done',
    percent: 100,
    counts: JSON.stringify(counts),
  });
}

function begin(context: Context, actor: Actor, subject: Subject, id: string): Promise<unknown> {
  return transaction(context, async (context) => {
    const rivals = await context.db
      .selectFrom('runs')
      .select('id')
      .where((row) =>
        row.and({ siteId: actor.site.id, kind: subject.kind, classId: subject.classId ?? null, state: 'running' }),
      )
      .where('aliveAt', '>', addMinutes(context.now(), -SILENT_MINUTES))
      .execute();
    if (rivals.length > 0) throw connectionProblem('run-under-way');

    return insertRun(context, actor, subject, { id, state: 'running', percent: 0, counts: '{}' });
  });
}

/** Does work that takes a while, one of its kind and class at a time across all servers, and keeps how it went. */
export async function recordRun<Result extends { counts: RunCounts }>(
  context: Context,
  actor: Actor,
  subject: Subject,
  work: (progress: Progress) => Promise<Result>,
): Promise<Result> {
  const id = newId();
  await begin(context, actor, subject, id);

  const note = async (changes: Partial<Tables['runs']>): Promise<void> => {
    await context.db
      .updateTable('runs')
      .set({ ...changes, aliveAt: context.now() })
      .where('id', '=', id)
      .execute();
  };
  const heartbeat = setInterval(() => note({}).catch(() => {}), HEARTBEAT_MS);
  let percent = 0;

  async function progress(share: number): Promise<void> {
    if (Math.floor(100 * share) === percent) return;

    percent = Math.floor(100 * share);
    await note({ percent });
  }

  try {
    const result = await work(progress);
    await note({ state: 'done', percent: 100, counts: JSON.stringify(result.counts) });

    return result;
  } catch (error) {
    await note({ state: 'failed', failure: error instanceof Problem ? JSON.stringify(error.reason) : null });
    throw error;
  } finally {
    clearInterval(heartbeat);
  }
}

export async function listRuns(
  context: Context,
  actor: Actor,
  { kind, classId }: { kind?: Run['kind']; classId?: string },
): Promise<Run[]> {
  if (classId) await requireClass(context, actor, classId, 'manage');
  else requireRole(actor, ADMINISTRATORS);

  const rows = await context.db
    .selectFrom('runs')
    .leftJoin('classes', 'classes.id', 'classId')
    .selectAll('runs')
    .select('name as className')
    .where((row) => row.and({ 'runs.siteId': actor.site.id, kind, classId }))
    .orderBy('startedAt', 'desc')
    .orderBy('runs.id', 'desc')
    .limit(LISTED)
    .execute();
  const silentSince = addMinutes(context.now(), -SILENT_MINUTES);

  return rows.map((row) => ({
    ...row,
    state: row.state === 'running' && row.aliveAt <= silentSince ? 'interrupted' : row.state,
    counts: JSON.parse(row.counts),
    failure: row.failure ? JSON.parse(row.failure) : null,
  }));
}

export async function deleteOldRuns({ db, now }: Context): Promise<void> {
  await db.deleteFrom('runs').where('startedAt', '<', daysAfter(now(), -KEPT_DAYS)).execute();
}
