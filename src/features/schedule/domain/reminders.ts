import { compareText } from '#core/collections';
import { addMinutes, type Instant } from '#core/time';

export const REMINDER_KINDS = ['class', 'exam', 'event', 'deadline'] as const;
export type ReminderKind = (typeof REMINDER_KINDS)[number];

/** Minutes ahead. Null is off, and a kind that is missing has the site's default. */
export type ReminderChoices = Partial<Record<ReminderKind, number | null>>;

export interface Happening {
  id: string;
  kind: ReminderKind;
  title: string;
  room: string;
  startsAt: Instant;
  /** A task's own, which holds even where its kind is switched off. */
  minutes?: number | null;
}

export interface Reminder extends Happening {
  /** It changes when the happening is moved, which is then reminded of again. */
  key: string;
  at: Instant;
}

/** One whose time has passed is still due until the thing begins, in case the device was asleep. */
export function remindersOf(
  happenings: readonly Happening[],
  choices: ReminderChoices,
  usual: number,
  now: Instant,
): Reminder[] {
  return happenings
    .flatMap((one) => {
      const { [one.kind]: chosen = usual } = choices;
      const minutes = one.minutes ?? chosen;
      if (minutes === null || addMinutes(one.startsAt, minutes === 0 ? 2 : 0) <= now) return [];

      return { ...one, key: `${one.id} ${one.startsAt}`, at: addMinutes(one.startsAt, -minutes) };
    })
    .sort((a, b) => compareText(a.at, b.at));
}
