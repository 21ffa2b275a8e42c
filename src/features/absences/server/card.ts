import { type Actor, isSupervisor } from '#core/actor';
import { unique } from '#core/collections';
import { addDays, type Day } from '#core/time';
import { type ClassRow, managedClassIds } from '#features/classes/server';
import { buildReport, lessonsOf, studentInReach } from '#features/reports/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { CALENDAR_DAYS, type StudentCard, totalsOf } from '../domain';
import { dayRulesFor } from './day-rules';
import { placementOf } from './placement';

type Attended = ClassRow & { homeGroupId: string | null };

function classesOf({ db }: Context, personId: string): Promise<Attended[]> {
  return db
    .selectFrom('classes')
    .leftJoin('homeGroupClasses', 'classId', 'classes.id')
    .selectAll('classes')
    .select('homeGroupId')
    .where('classes.id', 'in', db.selectFrom('enrolments').select('classId').where('personId', '=', personId))
    .orderBy('name')
    .execute();
}

/** A home group's teachers share its students' days. Elsewhere a teacher sees their own classes only. */
function seenByTeacher(classes: readonly Attended[], managed: ReadonlySet<string>): Attended[] {
  const groupIds = unique(classes.flatMap(({ id, homeGroupId }) => (managed.has(id) && homeGroupId) || []));

  return classes.filter(({ id, homeGroupId }) => managed.has(id) || groupIds.includes(homeGroupId ?? ''));
}

export async function readCard(
  context: Context,
  actor: Actor,
  personId: string,
  wantedDay?: Day,
): Promise<StudentCard> {
  const { person, seesAll } = await studentInReach(context, actor, personId);
  const today = todayAt(context, actor);
  const until = wantedDay && wantedDay < today ? wantedDay : today;

  const { year, homeGroup, planId } = await placementOf(context, actor.site.id, personId, until);
  const rules = await dayRulesFor(context, actor.site.id, planId);
  const calendarStart = addDays(until, 1 - CALENDAR_DAYS);
  const [earliest = calendarStart] = [calendarStart, year.firstDay].sort();
  const all = await lessonsOf(context, actor, personId, {
    firstDay: earliest,
    lastDay: until,
  });

  const enrolled = await classesOf(context, personId);
  const managed = await managedClassIds(
    context,
    actor,
    enrolled.map(({ id }) => id),
  );
  const visible = seesAll ? enrolled : seenByTeacher(enrolled, managed);
  const seen = all.filter(({ classId }) => visible.some(({ id }) => id === classId));

  const standings = [];
  for (const row of visible.filter(
    ({ id, archivedAt }) => !archivedAt || seen.some(({ classId, day }) => classId === id && day >= year.firstDay),
  )) {
    const report = await buildReport(context, actor, row, { personId });

    standings.push(
      ...report.people.map(({ outlook, makeUps }) => ({
        ...report.class,
        canManage: managed.has(row.id),
        outlook,
        makeUps,
      })),
    );
  }

  const madeUp = new Map(standings.flatMap(({ makeUps }) => makeUps.map(({ missedId, status }) => [missedId, status])));
  const lessons = seen.map((lesson) => ({ ...lesson, madeUpAs: madeUp.get(lesson.id) }));

  return {
    ...{ person, homeGroup, year, until, rules },
    totals: totalsOf(
      lessons.filter(({ day, isVisit }) => day >= year.firstDay && !isVisit),
      rules,
    ),
    isTaught: isSupervisor(actor) || managed.size > 0,
    isPartial: seen.length < all.length,
    lessons: lessons.filter(({ day }) => day >= calendarStart),
    classes: standings,
  };
}
