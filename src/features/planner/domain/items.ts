import { addDays, type Day, daysBetween } from '#core/time';
import type { PlannerChange, PlannerItem } from './contracts';

export const ITEM_KINDS = ['course', 'lesson', 'exam', 'task', 'note', 'photo', 'recording'] as const;

export const PLANNER_LIMITS = { items: 10_000, characters: 20_000, batch: 40, stamps: 50, recordingMinutes: 20 };

export const BLANK_ITEM = {
  ...{ parentId: null, title: '', text: '', room: '', day: null, time: null, minutes: null, weeklyUntil: null },
  ...{ remindMinutes: null, fileId: null, isDone: false, isCopy: false, isDeleted: false },
} satisfies Omit<PlannerItem, 'id' | 'kind' | 'stamp'>;

/** What becomes of a change, given what the server holds. Words that someone wrote are never overwritten or deleted unseen. */
export function judgeChange(stored: PlannerItem | undefined, change: PlannerChange): 'take' | 'ignore' | 'copy' {
  if (stored?.stamp === change.stamp) return 'ignore';
  if (!stored || change.replaces.includes(stored.stamp)) return 'take';
  if (change.isDeleted) return 'ignore';

  const isWritten = stored.kind === 'note' || stored.kind === 'task';

  return isWritten && !stored.isDeleted && (stored.title !== change.title || stored.text !== change.text)
    ? 'copy'
    : 'take';
}

/** The days of an own class or exam between two days, both included. */
export function daysOf({ day, weeklyUntil }: PlannerItem, firstDay: Day, lastDay: Day): Day[] {
  if (!day) return [];

  const first = addDays(day, 7 * Math.max(0, Math.ceil(daysBetween(day, firstDay) / 7)));
  const until = weeklyUntil && weeklyUntil > day ? weeklyUntil : day;
  const weeks = Math.floor(daysBetween(first, [until, lastDay].sort()[0] as Day) / 7);

  return Array.from({ length: Math.max(0, weeks + 1) }, (_, week) => addDays(first, 7 * week));
}
