import { setImmediate } from 'node:timers/promises';
import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { groupBy } from '#core/collections';
import { compareNaturally } from '#core/natural-order';
import { countStatuses, STATUSES, type Status } from '#core/status';
import { addDays, type Day, daysBetween } from '#core/time';
import { hundredthsFor, type Points, percentOf } from '#features/reports/domain';
import { pointsFor } from '#features/reports/server';
import { requireDaysInOrder } from '#features/sites/domain';
import type { Context } from '#platform/server/context';
import { absenceProblem, type SiteFilter, type SiteReport } from '../domain';

const MAX_DAYS = 400;

interface Tally {
  key: string;
  label: string;
  day: Day;
  status: Status;
  marks: number;
}

async function tallyDay({ db }: Context, siteId: string, { by, type }: SiteFilter, day: Day): Promise<Tally[]> {
  const [key, label] = (
    {
      group: ['homeGroups.id', 'homeGroups.name'],
      class: ['classes.id', 'classes.name'],
      period: ['period', 'period'],
    } as const
  )[by];

  const rows = await db
    .selectFrom('sessions')
    .innerJoin('classes', 'classes.id', 'sessions.classId')
    .innerJoin('statuses', 'sessionId', 'sessions.id')
    .leftJoin('homeGroupClasses', 'homeGroupClasses.classId', 'classes.id')
    .leftJoin('homeGroups', 'homeGroups.id', 'homeGroupId')
    .select(({ fn, ref }) => [ref(key).as('key'), ref(label).as('label'), 'status', fn.countAll().as('marks')])
    .where('day', '=', day)
    .where('held', '=', 1)
    .where('classes.siteId', '=', siteId)
    .$if(type !== undefined, (query) => query.where('type', '=', type ?? null))
    .groupBy([key, label, 'status'])
    .execute();

  return rows.map((row) => ({
    day,
    key: String(row.key ?? ''),
    label: String(row.label ?? ''),
    status: row.status,
    marks: Number(row.marks),
  }));
}

function figuresOf(tallies: readonly Tally[], points: Points): Pick<SiteReport, 'counts' | 'percent'> {
  const counts = countStatuses([]);
  for (const { status, marks } of tallies) counts[status] += marks;

  const scores = STATUSES.map((status) => {
    const hundredths = hundredthsFor(status, points);

    return hundredths === null ? null : { earned: hundredths * counts[status], possible: counts[status] };
  });

  return { counts, percent: percentOf(scores) };
}

/** Every mark weighs the same and earns the site's points, so that classes can be compared. */
export async function readSiteReport(context: Context, actor: Actor, filter: SiteFilter): Promise<SiteReport> {
  requireRole(actor, SUPERVISORS);
  requireDaysInOrder(filter.firstDay, filter.lastDay);
  if (daysBetween(filter.firstDay, filter.lastDay) >= MAX_DAYS)
    throw absenceProblem('report-too-long', { days: MAX_DAYS });

  const { points } = await pointsFor(context, actor);
  const byDay: Tally[][] = [];
  for (let day = filter.firstDay; day <= filter.lastDay; day = addDays(day, 1)) {
    byDay.push(await tallyDay(context, actor.site.id, filter, day));
    // Marks get their turn between days.
    await setImmediate();
  }

  const tallies = byDay.flat();
  const rows = [...groupBy(tallies, ({ key }) => key)].map(([key, own]) => ({
    key,
    label: own[0]?.label ?? '',
    ...figuresOf(own, points),
  }));
  const order = (a: string, b: string): number =>
    filter.by === 'period' ? Number(a) - Number(b) : compareNaturally(a, b);

  return {
    ...figuresOf(tallies, points),
    rows: rows.sort((a, b) => Number(!a.label) - Number(!b.label) || order(a.label, b.label)),
    days: byDay.flatMap((own) => (own[0] ? { day: own[0].day, percent: figuresOf(own, points).percent } : [])),
  };
}
