import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Camera } from './camera';
import type { ReadCodes } from './read-codes';

const PAUSE_MS = 120;
const SAME_TEXT_MS = 4000;

interface Scanning {
  hasFailed: boolean;
  retry(): void;
}

/** Hands over the codes that the camera sees, one at a time. */
export function useScanning(
  { video, track }: Camera,
  onScan: (text: string) => Promise<void>,
  readsBarcodes?: boolean,
): Scanning {
  const [read, setRead] = useState<ReadCodes>();
  const [hasFailed, setHasFailed] = useState(false);
  // It outlives a restart of the camera, which must neither repeat a text nor overtake one that is being handled.
  const seen = useRef({ isBusy: false, handledAt: new Map<string, number>() }).current;

  const handle = useEffectEvent(async (texts: string[]): Promise<void> => {
    for (const [text, at] of seen.handledAt) if (performance.now() - at > SAME_TEXT_MS) seen.handledAt.delete(text);

    const text = texts.find((candidate) => !seen.handledAt.has(candidate));
    if (!text || seen.isBusy) return;

    seen.isBusy = true;
    try {
      await onScan(text);
    } catch {
      // Saying what went wrong is the caller's job. The next person in the queue must still be read.
    }
    seen.handledAt.set(text, performance.now());
    seen.isBusy = false;
  });

  useEffect(() => {
    if (hasFailed || read) return;

    import('./read-codes')
      .then(({ loadReader }) => loadReader(readsBarcodes))
      .then(
        (loaded) => setRead(() => loaded),
        () => setHasFailed(true),
      );
  }, [hasFailed, read, readsBarcodes]);

  useEffect(() => {
    if (!video || !track || !read) return;

    let isOn = true;

    void (async (): Promise<void> => {
      while (isOn) {
        const startedAt = performance.now();
        // It fails on a stream that has just died, which the camera notices by itself.
        const texts = await read(video, video.videoWidth, video.videoHeight).catch(() => []);
        // A slow phone rests as long as it worked, so that the screen stays responsive.
        const pause = Math.min(Math.max(PAUSE_MS, performance.now() - startedAt), 1000);

        if (isOn) await handle(texts);
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
    })();

    return () => {
      isOn = false;
    };
  }, [video, track, read]);

  return { hasFailed, retry: () => setHasFailed(false) };
}
