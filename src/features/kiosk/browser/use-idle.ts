import { useEffect, useEffectEvent } from 'react';

/** Not keys: a reader types them, and pupils' cards must not keep a teacher signed in. */
const SIGNS_OF_LIFE = ['pointerdown', 'click', 'change', 'wheel'];

/** Calls back once nobody has touched the screen for this long. */
export function useIdle(idleMs: number, onIdle: () => void): void {
  const handle = useEffectEvent(onIdle);

  useEffect(() => {
    const watching = new AbortController();
    let lastAt = Date.now();

    // Timers stand still while a tablet sleeps, so it goes by the clock.
    function isIdle(): boolean {
      return Math.abs(Date.now() - lastAt) >= idleMs;
    }

    function onLife(): void {
      if (isIdle()) handle();
      else lastAt = Date.now();
    }

    const timer = setInterval(() => isIdle() && handle(), 1000);
    for (const type of SIGNS_OF_LIFE)
      addEventListener(type, onLife, { capture: true, passive: true, signal: watching.signal });

    return () => {
      clearInterval(timer);
      watching.abort();
    };
  }, [idleMs]);
}
