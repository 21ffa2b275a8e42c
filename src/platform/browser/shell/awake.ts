import { currentShell, type ShellNotice } from '#core/shell';

const reasons = new Map<string, ShellNotice>();

/** The app keeps running with the screen off for as long as anything has a reason. Null gives one up. */
export function stayAwake(name: string, notice: ShellNotice | null): void {
  if (JSON.stringify(reasons.get(name) ?? null) === JSON.stringify(notice)) return;

  reasons.delete(name);
  if (notice) reasons.set(name, notice);
  // Where the system refuses, the radio still works while the app is on screen.
  currentShell()
    ?.keepRunning([...reasons.values()].at(-1) ?? null)
    .catch(() => {});
}

/** People may have switched notifications off. */
export function notify(notice: ShellNotice): void {
  currentShell()
    ?.notify(notice)
    .catch(() => {});
}
