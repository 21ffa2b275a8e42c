/** Time as the radio protocols see it, so that a simulation can run hours in a moment. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** It ends early, without failing, at the signal. */
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
}

/** Gives the work a signal that also fires when the work has ended. */
export async function lasting<Result>(
  outer: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const inner = new AbortController();
  outer.addEventListener('abort', () => inner.abort(), inner);
  if (outer.aborted) inner.abort();

  try {
    return await work(inner.signal);
  } finally {
    inner.abort();
  }
}
