import { type Actor, REGISTRARS, requireRole } from '#core/actor';
import { type Context, transaction } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';
import { allGrades, DEFAULT_SCALE, gradeProblem, type Scale } from '../domain';

export async function scaleAt({ db }: Context, siteId: string): Promise<Scale> {
  const rules = await db
    .selectFrom('gradeRules')
    .select(['repeats', 'shortAttendanceGrade'])
    .where('siteId', '=', siteId)
    .executeTakeFirst();
  if (!rules) return DEFAULT_SCALE;

  const steps = await db
    .selectFrom('gradeSteps')
    .select(['name', 'fromPercent', 'points', 'passes'])
    .where('siteId', '=', siteId)
    .orderBy('place')
    .execute();

  return { ...rules, steps: steps.map((step) => ({ ...step, passes: step.passes === 1 })) };
}

function repeatIn<Value>(values: readonly Value[]): Value | undefined {
  return values.find((value, place) => values.indexOf(value) < place);
}

function requireSound({ steps, shortAttendanceGrade }: Scale): void {
  const names = allGrades({ steps }).map(({ name }) => name);
  const floors = steps.flatMap(({ fromPercent }) => fromPercent ?? []);
  const [name, percent] = [repeatIn(names), repeatIn(floors)];

  if (name !== undefined) throw gradeProblem('grade-twice', { name });
  if (percent !== undefined) throw gradeProblem('grade-floor-twice', { percent });
  if (!floors.includes(0)) throw gradeProblem('scale-floorless');
  if (shortAttendanceGrade && !names.includes(shortAttendanceGrade))
    throw gradeProblem('grade-unknown', { name: shortAttendanceGrade });
}

export function saveScale(context: Context, actor: Actor, scale: Scale): Promise<void> {
  return transaction(context, async ({ db }) => {
    requireRole(actor, REGISTRARS);
    requireSound(scale);

    const { steps, ...rules } = scale;
    const siteId = actor.site.id;
    const rows = steps
      .toSorted((a, b) => (b.fromPercent ?? -1) - (a.fromPercent ?? -1))
      .map((step, place) => ({ ...step, siteId, place, passes: bit(step.passes) }));

    await upsert(db, 'gradeRules', 'siteId', { siteId, ...rules });
    await db.deleteFrom('gradeSteps').where('siteId', '=', siteId).execute();
    await db.insertInto('gradeSteps').values(rows).execute();
  });
}
