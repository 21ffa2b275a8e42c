import { Problem } from '#core/problem';
import type { Device } from './device';
import type { LocalRequest, LocalStore } from './local-store';

// A third outbox, for calls that are safe to repeat and have nothing to do with a roll: messages and quiz answers.

/** Trying again would change nothing. */
function isRefusal(error: unknown): error is Problem {
  return error instanceof Problem && [400, 403, 404, 409].includes(error.status) && error.code !== 'two-step-required';
}

/** It replaces any that waits under the same id. */
export function enqueueRequest(
  { requests }: LocalStore,
  request: Omit<LocalRequest, 'state' | 'order'>,
): Promise<unknown> {
  return requests.db.transaction('rw', requests, async () => {
    const order = Math.max(Date.now(), Number((await requests.orderBy('order').lastKey()) ?? 0) + 1);

    await requests.put({ ...request, state: 'queued', order });
  });
}

/** Each topic keeps its order. Trouble with one holds up no other: an exam's answers can't wait for a chat. */
export async function sendRequests({ store: { requests }, call }: Device): Promise<void> {
  const heldUp = new Set<string>();

  for (const { order, topic, route, input } of await requests.where({ state: 'queued' }).sortBy('order')) {
    if (heldUp.has(topic)) continue;

    // By its order, since a newer one may have taken its id meanwhile.
    const sent = requests.where({ order });

    try {
      await call(route, input);
      await sent.delete();
    } catch (error) {
      if (error instanceof Problem && [429, 500].includes(error.status)) heldUp.add(topic);
      else if (!isRefusal(error)) throw error;
      else await sent.modify({ state: 'refused', refusal: error.reason });
    }
  }
}
