import { addMinutes, type Instant } from '#core/time';
import type { RollRules } from './contracts';
import type { Statement } from './entries';

/** When a teacher's time for changing the session ends. Null if it never does. */
export function editableUntil({ endsAt }: { endsAt: Instant }, { editMinutes }: RollRules): Instant | null {
  return editMinutes === null ? null : addMinutes(endsAt, editMinutes);
}

/** After that time, a supervisor must say why. Opening and closing change nobody's status by themselves. */
export function needsReason({ kind }: Statement): boolean {
  return ['mark', 'stay', 'review', 'void', 'restore'].includes(kind);
}
