const STARTS = 5;
const WINDOW_MS = 31_000;

/** Android ignores an app's sixth scan within 30 seconds, and doesn't say so. The result waits until one would count. */
export function paceScans(): () => Promise<void> {
  const starts: number[] = [];

  return async () => {
    const oldest = starts.length === STARTS ? starts.shift() : undefined;
    const wait = oldest === undefined ? 0 : Math.min(oldest + WINDOW_MS - Date.now(), WINDOW_MS);

    if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
    starts.push(Date.now());
  };
}
