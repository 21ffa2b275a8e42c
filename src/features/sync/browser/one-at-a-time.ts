/** The function that it returns resolves when a run that began after the call has ended. All who ask meanwhile share it. */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let running = Promise.resolve();
  let waiting: Promise<void> | undefined;

  return () => {
    waiting ??= running.then(() => {
      running = waiting?.catch(() => {}) ?? running;
      waiting = undefined;

      return work();
    });

    return waiting;
  };
}
