import { byId, groupBy } from '#core/collections';
import { fold } from '#core/text';
import { daysBetween } from '#core/time';
import { overlap } from '#features/classes/domain';
import type { Term } from '#features/sites/domain';
import { listTerms } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { newId } from '#platform/server/context';
import { type Tables, upsert } from '#platform/server/database';
import { oneRosterProblem } from '../domain';
import type { Plan } from './plan';
import { addCount, addSteps, linksOf, saveLink, skipRow } from './plan';
import { liveIn } from './read-bundle';

export async function planTerms(context: Context, plan: Plan): Promise<void> {
  const siteId = plan.actor.site.id;
  const [links, terms] = [await linksOf(context, siteId, 'term'), byId(await listTerms(context, plan.actor))];
  const listed = liveIn(plan.bundle.terms).flatMap(({ firstDay, lastDay, ...item }) =>
    item.isTerm && firstDay && lastDay ? { ...item, firstDay, lastDay } : [],
  );

  // Terms here don't overlap, so of a year and its halves the halves are taken.
  for (const item of listed.sort((a, b) => daysBetween(a.firstDay, a.lastDay) - daysBetween(b.firstDay, b.lastDay))) {
    const { name, firstDay, lastDay } = item;
    const known = terms.get(links.get(item.id)?.localId ?? '');
    if (known?.name === name && known.firstDay === firstDay && known.lastDay === lastDay) continue;

    const clash = [...terms.values()].find((other) => other !== known && overlap(other, item));
    if (clash) {
      if (clash.firstDay !== firstDay || clash.lastDay !== lastDay)
        skipRow(plan, 'academicSessions', item, oneRosterProblem('bundle-term-overlaps', { name: clash.name }));
      continue;
    }

    const term: Term = { id: known?.id ?? newId(), name, firstDay, lastDay };
    terms.set(term.id, term);
    addCount(plan, known ? 'changed' : 'terms');
    plan.steps.push(async (context) => {
      await context.db
        .insertInto('terms')
        .values({ ...term, siteId })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(term))
        .execute();
      await saveLink(context, { siteId, kind: 'term', sourceId: item.id, localId: term.id, isGone: 0 });
    });
  }
}

/** Returns the ids here by those of the source. A site gets the courses that it teaches, and keeps them. */
export async function planCourses(context: Context, plan: Plan): Promise<Map<string, string>> {
  const siteId = plan.actor.site.id;
  const links = await linksOf(context, siteId, 'course');
  const courses = byId(await context.db.selectFrom('courses').selectAll().where('siteId', '=', siteId).execute());
  const keyOf = ({ code, name }: { code: string; name: string }): string => fold(code || name);
  const byKey = new Map(
    [...courses.values()].filter(({ archivedAt }) => !archivedAt).map((course) => [keyOf(course), course]),
  );
  const classesOf = groupBy(liveIn(plan.bundle.classes), ({ courseId }) => courseId);
  const ids = new Map([...links].map(([sourceId, { localId }]) => [sourceId, localId]));
  const named = new Set<string>();
  const changes: { course: Tables['courses']; sourceId: string }[] = [];

  for (const { id: sourceId, code, name } of liveIn(plan.bundle.courses)) {
    if (classesOf.get(sourceId)?.every(({ schoolId }) => !plan.isHere(schoolId))) continue;

    const [linked, twin] = [courses.get(ids.get(sourceId) ?? ''), byKey.get(keyOf({ code, name }))];
    // Of several that share a code, the first names the course.
    const isNamed = named.has(linked?.id ?? twin?.id ?? '');
    named.add(linked?.id ?? twin?.id ?? '');
    if (linked && (isNamed || (twin && twin.id !== linked.id) || (linked.code === code && linked.name === name)))
      continue;

    const course = !linked && twin ? twin : { id: newId(), siteId, archivedAt: null, ...linked, code, name };
    if (linked || !twin) addCount(plan, linked ? 'changed' : 'courses');
    byKey.set(keyOf(course), course);
    ids.set(sourceId, course.id);
    changes.push({ course, sourceId });
  }

  addSteps(plan, changes, async (context, batch) => {
    for (const { course, sourceId } of batch) {
      await upsert(context.db, 'courses', 'id', course);
      await saveLink(context, { siteId, kind: 'course', sourceId, localId: course.id, isGone: 0 });
    }
  });

  return ids;
}
