import type { Clock } from '#core/clock';

const STEP_MS = 1000;

/** Timers stand still while a phone sleeps, so a long wait keeps looking at the time. */
export function wakingClock(now: () => number): Clock {
  return {
    now,
    sleep(milliseconds, signal) {
      const until = now() + milliseconds;
      let timer: ReturnType<typeof setTimeout>;

      return new Promise((resolve) => {
        function step(): void {
          const left = until - now();
          clearTimeout(timer);

          if (left > 0 && !signal?.aborted) timer = setTimeout(step, Math.min(left, STEP_MS));
          else resolve(signal?.removeEventListener('abort', step));
        }

        signal?.addEventListener('abort', step);
        timer = setTimeout(step, Math.min(milliseconds, STEP_MS));
      });
    },
  };
}
