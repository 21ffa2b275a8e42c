import { compareText } from '#core/collections';
import { currentShell, type Shell } from '#core/shell';

type Reminders = Parameters<Shell['remind']>[0];

/** iOS keeps no more than 64. */
const MOST = 60;

const planned = new Map<string, Reminders>();

/** The system has one list, which this shares between those that have something to remind of. */
export function planReminders(name: string, reminders: Reminders): void {
  if (JSON.stringify(planned.get(name)) === JSON.stringify(reminders)) return;

  planned.set(name, reminders);
  currentShell()
    ?.remind(
      [...planned.values()]
        .flat()
        .sort((a, b) => compareText(a.at, b.at))
        .slice(0, MOST),
    )
    .catch(() => {});
}
