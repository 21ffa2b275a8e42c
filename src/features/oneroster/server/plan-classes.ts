import { byId, chunks } from '#core/collections';
import { sha256Hex } from '#core/hash';
import { createClass, selectClasses, updateClass } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { newId } from '#platform/server/context';
import type { Plan } from './plan';
import { addCount, addSteps, linksOf, saveLink } from './plan';
import { isGoneFrom, liveIn } from './read-bundle';

export interface PlannedClasses {
  /** The ids here by those of the source. */
  ids: Map<string, string>;
  /** Of those that the source has dropped. They keep their teachers, who can then still read them. */
  goneIds: Set<string>;
}

interface ClassChange {
  sourceId: string;
  id: string;
  isNew: boolean;
  details: { code: string; name: string; courseId: string | null; archived?: false };
}

function writeClasses(plan: Plan, changes: readonly ClassChange[]): void {
  const { actor } = plan;

  // A class takes a dozen queries, where a person takes a part of one.
  for (const batch of chunks(changes, 20))
    plan.steps.push(async (context) => {
      for (const { sourceId, id, isNew, details } of batch) {
        const { archived: _, ...chosen } = details;
        await (isNew ? createClass(context, actor, chosen, id) : updateClass(context, actor, id, details));
        await saveLink(context, { siteId: actor.site.id, kind: 'class', sourceId, localId: id, isGone: 0 });
      }
    });
}

export async function planClasses(
  context: Context,
  plan: Plan,
  courseIds: Map<string, string>,
): Promise<PlannedClasses> {
  const { actor, bundle } = plan;
  const links = await linksOf(context, actor.site.id, 'class');
  const classes = byId(await selectClasses(context, actor, 'manage').execute());
  const ids = new Map([...links].map(([sourceId, { localId }]) => [sourceId, localId]));
  const linkedIds = new Set(ids.values());

  const gone = [...links.values()].filter(
    ({ sourceId, isGone }) => isGoneFrom(bundle.classes, sourceId) || (isGone && !bundle.classes.items.has(sourceId)),
  );
  const goneIds = new Set(gone.map(({ localId }) => localId));
  const archiving = gone.filter(({ localId, isGone }) => !isGone && !classes.get(localId)?.archivedAt);
  addSteps(
    plan,
    archiving,
    async (context, batch) => {
      for (const link of batch) {
        await updateClass(context, actor, link.localId, { archived: true });
        await saveLink(context, { ...link, isGone: 1 });
      }
    },
    'archived',
  );

  const archivedIds = new Set(archiving.map(({ localId }) => localId));
  const holders = new Map(
    [...classes.values()]
      .filter(({ id, archivedAt }) => !archivedAt && !archivedIds.has(id))
      .map(({ codeKey, id }) => [codeKey, id]),
  );
  const changes: ClassChange[] = [];

  for (const { id: sourceId, name, ...item } of liveIn(bundle.classes)) {
    const link = links.get(sourceId);
    if (!link && !plan.isHere(item.schoolId)) continue;

    // A class that was made by hand under the same code is the same class.
    const holder = holders.get(item.code.toLowerCase());
    const known = classes.get(link?.localId ?? (holder && !linkedIds.has(holder) ? holder : ''));
    const id = known?.id ?? newId();
    const suffix = sourceId.length > 20 ? sha256Hex(sourceId).slice(0, 8) : sourceId;
    const code = (holder ?? id) === id ? item.code : `${item.code.slice(0, 38)} ${suffix}`;
    const courseId = courseIds.get(item.courseId) ?? known?.courseId ?? null;

    ids.set(sourceId, id);
    linkedIds.add(id);
    if (!known?.archivedAt || link?.isGone) holders.set(code.toLowerCase(), id);
    if (link && !link.isGone && known?.code === code && known.name === name && known.courseId === courseId) continue;

    addCount(plan, known ? 'changed' : 'classes');
    changes.push({
      sourceId,
      id,
      isNew: !known,
      details: { code, name, courseId, ...(link?.isGone && { archived: false }) },
    });
  }
  writeClasses(plan, changes);

  return { ids, goneIds };
}
