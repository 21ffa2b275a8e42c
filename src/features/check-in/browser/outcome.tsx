import { IconAlertTriangle, IconCircleCheck, IconCircleX } from '@tabler/icons-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { isProblem } from '#platform/browser/api';
import { signalOutcome } from '#platform/browser/hardware';
import { errorText } from '#platform/browser/text';
import styles from './check-in.module.css';

const LOOKS = {
  accepted: { tone: 'green', icon: IconCircleCheck },
  doubtful: { tone: 'yellow', icon: IconAlertTriangle },
  refused: { tone: 'red', icon: IconCircleX },
};

export interface Outcome {
  kind: keyof typeof LOOKS;
  title: string;
  text?: string;
  /** Replaces the icon. */
  picture?: ReactNode;
}

export type Attempt = (work: () => Promise<Outcome>) => Promise<void>;

const SHOWN_MS = 6000;

/**
 * The panel that says how the last attempt went, by colour, words, sound and vibration, and the way to make one.
 * An outcome stays, unless there is something `resting` to go back to.
 */
export function useOutcome(refusedTitle: string, resting?: ReactNode): [ReactNode, Attempt] {
  const [outcome, setOutcome] = useState<Outcome & { serial: number }>();
  const region = useRef<HTMLDivElement>(null);

  const fades = resting !== undefined;

  useEffect(() => {
    const timer = outcome && fades ? setTimeout(setOutcome, SHOWN_MS, undefined) : undefined;
    return () => clearTimeout(timer);
  }, [outcome, fades]);

  async function attempt(work: () => Promise<Outcome>): Promise<void> {
    const next = await work().catch(
      (error): Outcome =>
        isProblem(error, 'already-checked-in')
          ? { kind: 'doubtful', title: errorText(error) }
          : { kind: 'refused', title: refusedTitle, text: errorText(error) },
    );

    setOutcome((last) => ({ ...next, serial: (last?.serial ?? 0) + 1 }));
    signalOutcome(next.kind);
    region.current?.scrollIntoView({ block: 'nearest' });
  }

  const { tone, icon: Sign } = LOOKS[outcome?.kind ?? 'accepted'];
  const panel = (
    <div ref={region} className={styles.outcomeRegion} role="status" aria-live="assertive">
      {!outcome && resting}
      {outcome && (
        <div key={outcome.serial} className={styles.outcome} data-tone={tone}>
          {outcome.picture}
          <div>
            <strong>{outcome.title}</strong> {outcome.text}
          </div>
          <Sign size={44} aria-hidden />
        </div>
      )}
    </div>
  );

  return [panel, attempt];
}
