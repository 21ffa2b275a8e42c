import { setTimeout } from 'node:timers/promises';
import type { Actor } from '#core/actor';
import { ADMINISTRATORS, requireRole } from '#core/actor';
import { Problem } from '#core/problem';
import type { RunCounts } from '#features/connections/domain';
import { connectionProblem, needsConfirming } from '#features/connections/domain';
import { recordRun } from '#features/connections/server';
import { changeSite, todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { filesByName, unzip } from '#platform/server/tables';
import type { BundleOptions, BundleResult } from '../domain';
import { BUNDLE_LIMITS, oneRosterProblem } from '../domain';
import type { Plan, Step } from './plan';
import { addCount, linksOf } from './plan';
import { planClasses } from './plan-classes';
import { planEnrolments } from './plan-enrolments';
import { planPeople } from './plan-people';
import { planCourses, planTerms } from './plan-structure';
import { readBundle } from './read-bundle';
import { destinationsOf, settleDestination } from './schools';

type Files = Map<string, Buffer>;

interface Prepared {
  result: BundleResult;
  total: number;
  steps: [actor: Actor, step: Step][];
}

export async function unpackBundle(archive: Buffer): Promise<Files> {
  return filesByName(
    await unzip(archive).catch((error) =>
      Promise.reject(
        error instanceof Problem && error.code === 'table-damaged' ? oneRosterProblem('bundle-not-zip') : error,
      ),
    ),
  );
}

async function prepare(context: Context, actor: Actor, files: Files, options: BundleOptions): Promise<Prepared> {
  const bundle = await readBundle(files, options.dateOrder);
  const destinations = await destinationsOf(context, actor, bundle, options.school);
  const [counts, steps] = [{} as RunCounts, [] as Prepared['steps']];
  const linkedClasses = await Promise.all(destinations.map(({ site }) => linksOf(context, site.id, 'class')));
  const isElsewhere = (classId: string): boolean =>
    Boolean(options.school) || linkedClasses.some((links) => links.has(classId));
  let [total, removals, isMany] = [0, 0, false];

  for (const destination of destinations) {
    const atSite = { ...actor, site: destination.site };
    const plan: Plan = {
      actor: atSite,
      today: todayAt(context, atSite),
      bundle,
      isHere: destination.isHere,
      isElsewhere,
      steps: [],
      counts,
      leaving: new Set(),
    };
    if (destination.unlinkedIds.length > 0) steps.push([actor, settleDestination(actor, destination)]);
    if (destination.isNew) addCount(plan, 'sites');

    await planTerms(context, plan);
    const classes = await planClasses(context, plan, await planCourses(context, plan));
    const people = await planPeople(context, plan, classes);
    await planEnrolments(context, plan, classes, people);

    total += people.total;
    removals += plan.leaving.size;
    isMany ||= needsConfirming(plan.leaving.size, people.total);
    for (const step of plan.steps) steps.push([atSite, step]);
  }

  const skipped = [
    ...new Map(bundle.skipped.map((one) => [`${one.file} ${one.row} ${one.reason.detail}`, one])).values(),
  ];
  const result = {
    ...{
      people: bundle.users.items.size,
      classes: bundle.classes.items.size,
      enrolments: bundle.enrolments.items.size,
    },
    sites: destinations.map(({ site }) => site.name),
    counts: skipped.length > 0 ? { ...counts, skipped: skipped.length } : counts,
    removals,
    needsConfirming: isMany,
    skipped: skipped.slice(0, BUNDLE_LIMITS.notes),
  };

  return { result, total, steps };
}

/** `load` is called inside the run, so that a bundle that can't be had is in the history too. */
export async function importBundle(
  context: Context,
  actor: Actor,
  load: () => Promise<Files>,
  options: BundleOptions & { isNightly?: boolean; onProgress?(share: number): void; signal?: AbortSignal },
): Promise<BundleResult> {
  requireRole(actor, ADMINISTRATORS);
  if (options.dryRun) return (await prepare(context, actor, await load(), options)).result;

  return recordRun(
    context,
    actor,
    { kind: 'oneroster', action: options.isNightly ? 'nightly' : 'import' },
    async (progress) => {
      const { result, total, steps } = await prepare(context, actor, await load(), options);
      if (result.needsConfirming && result.removals > (options.allowRemovals ?? 0))
        throw connectionProblem('too-many-removals', { count: result.removals, total });

      for (const [place, [atSite, step]] of steps.entries()) {
        options.signal?.throwIfAborted();
        const began = performance.now();
        await changeSite(context, atSite, step);
        await progress((place + 1) / steps.length);
        options.onProgress?.((place + 1) / steps.length);

        // A request needs several turns, and a server in another process needs to find the lock free.
        await setTimeout((performance.now() - began) / 2);
      }

      return result;
    },
  );
}
