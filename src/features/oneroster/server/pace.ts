import { setTimeout } from 'node:timers/promises';

const WORK_MS = 20;

/** Longer than a turn of the event loop, of which a request needs several. */
const REST_MS = 8;

let restedAt = 0;

/** Lets the server answer others, if it has not had the chance for a while. */
export async function rest(): Promise<void> {
  if (performance.now() - restedAt < WORK_MS) return;

  await setTimeout(REST_MS);
  restedAt = performance.now();
}

export async function paced<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
  let count = 0;

  for (const item of items) {
    visit(item);
    if (++count % 100 === 0) await rest();
  }
}
