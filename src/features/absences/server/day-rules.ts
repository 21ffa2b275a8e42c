import { type Actor, ADMINISTRATORS, requireRole, SUPERVISORS } from '#core/actor';
import { type Context, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import { absenceProblem, type DayRules, DEFAULT_DAY_RULES, type PlanRules } from '../domain';

async function rulesByPlan({ db }: Context, siteId: string): Promise<Map<string | null, DayRules>> {
  const rows = await db.selectFrom('dayRules').selectAll().where('siteId', '=', siteId).execute();

  return new Map(
    rows.map(({ planId, missedForAbsence, latesPerAbsence, ...row }) => [
      planId,
      {
        missedForAbsence,
        latesPerAbsence,
        lateIsMissed: row.lateIsMissed === 1,
        veryLateIsMissed: row.veryLateIsMissed === 1,
        justifiedWeight: row.justifiedHundredths / 100,
      },
    ]),
  );
}

/** The plan's, else the site's, else the defaults. */
export async function dayRulesFor(context: Context, siteId: string, planId: string | null): Promise<DayRules> {
  const rules = await rulesByPlan(context, siteId);

  return rules.get(planId) ?? rules.get(null) ?? DEFAULT_DAY_RULES;
}

/** The site's come first. */
export async function listDayRules(context: Context, actor: Actor): Promise<PlanRules[]> {
  requireRole(actor, SUPERVISORS);
  const { id: siteId, name } = actor.site;
  const rules = await rulesByPlan(context, siteId);
  const plans = await context.db
    .selectFrom('studyPlans')
    .select(['id', 'name'])
    .where('siteId', '=', siteId)
    .where('archivedAt', 'is', null)
    .orderBy('name')
    .execute();

  return [
    { planId: null, name, rules: rules.get(null) ?? DEFAULT_DAY_RULES },
    ...plans.map(({ id, name }) => ({ planId: id, name, rules: rules.get(id) ?? null })),
  ];
}

export function saveDayRules(
  context: Context,
  actor: Actor,
  planId: string | null,
  rules: DayRules | null,
): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, ADMINISTRATORS);
    if (!(await listDayRules(context, actor)).some((plan) => plan.planId === planId))
      throw absenceProblem('rules-plan-not-found');

    const owner = { siteId: actor.site.id, planId };
    await context.db
      .deleteFrom('dayRules')
      .where((row) => row.and(owner))
      .execute();
    if (!rules) return;

    const { justifiedWeight, lateIsMissed, veryLateIsMissed, ...counts } = rules;
    await context.db
      .insertInto('dayRules')
      .values({
        ...owner,
        ...counts,
        lateIsMissed: bit(lateIsMissed),
        veryLateIsMissed: bit(veryLateIsMissed),
        justifiedHundredths: Math.round(justifiedWeight * 100),
      })
      .execute();
  });
}
