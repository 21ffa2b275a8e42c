import { useEffect, useState } from 'react';
import { v4 as randomSalt } from 'uuid';
import type { Instant } from '#core/time';
import { editableUntil, type NoteText } from '#features/marks/domain';
import { deviceNow, useLinkStatus } from '#features/sync/browser';
import { signal, useSignal } from '#platform/browser/state';
import type { Lesson } from './read-roll';

/** Timers overflow after 24 days. */
const LONGEST_WAIT_MS = 2 ** 30;

/** What a supervisor gave for the roll that is on screen. */
export const givenReason = signal<{ sessionId: string; text: string } | null>(null);

export function reasonFor(sessionId: string): NoteText | undefined {
  const given = givenReason.get();

  return given?.sessionId === sessionId ? { text: given.text, salt: randomSalt() } : undefined;
}

export function isPastEditing({ session, carried }: Lesson): boolean {
  const until = editableUntil(session, carried.rules);

  return Boolean(session.publishedAt) || (until !== null && until < deviceNow());
}

/** Draws its user again at the moment when the teachers' time ends. */
export function useEditTime({ session, carried }: Lesson): {
  until: Instant | null;
  isOver: boolean;
  isLocked: boolean;
} {
  const until = editableUntil(session, carried.rules);
  const hasReason = useSignal(givenReason)?.sessionId === session.id;
  const [, redraw] = useState({});
  // Reaching the server may correct the clock.
  useLinkStatus();
  const left = until ? Date.parse(until) - Date.parse(deviceNow()) : Infinity;

  useEffect(() => {
    const timer = left >= 0 && left < LONGEST_WAIT_MS ? setTimeout(redraw, left + 1, {}) : undefined;

    return () => clearTimeout(timer);
  });

  return { until, isOver: left < 0, isLocked: Boolean(session.publishedAt) || (left < 0 && !hasReason) };
}
