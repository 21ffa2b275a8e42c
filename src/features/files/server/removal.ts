import { type Actor, isAdministrator } from '#core/actor';
import type { Problem } from '#core/problem';
import type { Instant } from '#core/time';
import type { Context } from '#platform/server/context';
import { dropFiles, restoreFiles, undoLimit } from './holding';

export interface Removal {
  removedAt: Instant | null;
  removedBy: string | null;
}

/**
 * Removes something with its files or brings it back, and returns the columns to store. The caller has checked that
 * the actor is its author or may moderate it. Only whoever removed it brings it back, or an administrator.
 */
export async function turnRemoval(
  context: Context,
  actor: Actor,
  { id, removedAt, removedBy }: Removal & { id: string },
  removed: boolean,
  missing: Problem,
): Promise<Removal> {
  if (removed) {
    const removal = {
      removedAt: removedAt ?? context.now(),
      removedBy: isAdministrator(actor) ? actor.id : (removedBy ?? actor.id),
    };
    await dropFiles(context, id);

    return removal;
  }

  if (removedAt) {
    if (removedAt < undoLimit(context) || !(removedBy === actor.id || isAdministrator(actor))) throw missing;
    await restoreFiles(context, id, removedAt);
  }

  return { removedAt: null, removedBy: null };
}
