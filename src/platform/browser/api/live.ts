import { useEffect, useEffectEvent } from 'react';

/** Calls back soon after the stream has news, and at most once in a pause: a crowd makes news all the time. */
export function useLiveUpdates(url: string, pauseMs: number, refresh: () => void): void {
  const onNews = useEffectEvent(refresh);

  useEffect(() => {
    const source = new EventSource(url);
    let timer: ReturnType<typeof setTimeout> | undefined;

    source.addEventListener('message', () => {
      timer ??= setTimeout(() => {
        timer = undefined;
        onNews();
      }, pauseMs);
    });

    return () => {
      source.close();
      clearTimeout(timer);
    };
  }, [url, pauseMs]);
}
