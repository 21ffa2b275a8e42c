import { useEffect, useRef } from 'react';
import { api } from './api';

/** A whole school marks in the same few minutes. */
const PAUSE_MS = 2000;

/** Calls back soon after anything was recorded at the site, and at most once in a pause. */
export function useLiveBoard(refresh: () => void): void {
  const latest = useRef(refresh);
  latest.current = refresh;

  useEffect(() => {
    const source = new EventSource(api.url('GET /board/live'));
    let timer: ReturnType<typeof setTimeout> | undefined;

    source.addEventListener('message', () => {
      timer ??= setTimeout(() => {
        timer = undefined;
        latest.current();
      }, PAUSE_MS);
    });

    return () => {
      source.close();
      clearTimeout(timer);
    };
  }, []);
}
