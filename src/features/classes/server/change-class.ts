import type { Actor } from '#core/actor';
import { changeSite } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { requireClass } from './access';

/** The transaction for a change within a class: it checks that the actor manages the class, and tells its devices. */
export function changeClass<Result>(
  context: Context,
  actor: Actor,
  classId: string,
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  return changeSite(context, actor, async (context) => {
    await requireClass(context, actor, classId, 'manage');
    context.live.announce(classId);

    return work(context);
  });
}

/** Someone who is put in a class can't be listening to it yet, so they have a topic of their own. */
export function joiningTopic(personId: string): string {
  return `joined/${personId}`;
}
