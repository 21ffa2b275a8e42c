import { useEffect, useEffectEvent, useState } from 'react';
import { useCards } from '#platform/browser/hardware';

/** Longer than a reader takes to type one line of a machine-readable zone after another. */
const LINE_MS = 450;

/** A reader presses Enter after each line of a code, so lines that follow each other closely are one text. */
export function useTypedCodes(onCode: (text: string) => void): void {
  const [lines, setLines] = useState<string[]>([]);
  const finish = useEffectEvent(() => {
    setLines([]);
    onCode(lines.join('\n'));
  });

  useCards(({ typed }) => typed && setLines((earlier) => [...earlier, typed]));
  useEffect(() => {
    const timer =
      lines.length > 0
        ? setTimeout(finish, lines.some((line) => line.includes('<')) ? LINE_MS : LINE_MS / 3)
        : undefined;

    return () => clearTimeout(timer);
  }, [lines]);
}
