import { type Actor, ADMINISTRATORS, isStaff, requireRole } from '#core/actor';
import { settingsAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { DEFAULT_LEVELS, type Level, levelProblem, pointsNeeded, type Standing, UNLOCKS, type Unlock } from '../domain';
import { pointsOf } from './awards';

/** Staff need no points, and nor does anyone where there are none to earn. */
export async function readStanding(context: Context, actor: Actor): Promise<Standing> {
  const rows = await context.db
    .selectFrom('levels')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .orderBy('points')
    .execute();
  const stored = rows.map((row) => ({
    ...row,
    unlocks: UNLOCKS.filter((one) => row.unlocks.split(' ').includes(one)),
  }));
  const levels = stored.length > 0 ? stored : DEFAULT_LEVELS;

  const points = await pointsOf(context, actor.id);
  const isFree = isStaff(actor) || (await settingsAt(context, actor.site.id)).areasOff.includes('contests');

  return {
    points,
    levels,
    unlocked: UNLOCKS.filter((one) => isFree || points >= (pointsNeeded(levels, one) ?? Infinity)),
  };
}

export async function requireUnlocked(context: Context, actor: Actor, unlock: Unlock): Promise<void> {
  const { points, levels, unlocked } = await readStanding(context, actor);
  if (unlocked.includes(unlock)) return;

  const needed = pointsNeeded(levels, unlock);

  throw needed === undefined ? levelProblem('level-never') : levelProblem('level-too-low', { needed, points });
}

export function saveLevels(context: Context, actor: Actor, levels: readonly Level[]): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  return transaction(context, async ({ db }) => {
    const siteId = actor.site.id;

    await db.deleteFrom('levels').where('siteId', '=', siteId).execute();
    await db
      .insertInto('levels')
      .values(levels.map((level) => ({ ...level, siteId, unlocks: level.unlocks.join(' ') })))
      .execute();
  });
}
