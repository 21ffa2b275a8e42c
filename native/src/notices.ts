import type { LocalNotificationsPlugin } from '@capacitor/local-notifications';
import type { Shell } from '../../src/core/shell';
import type { OwnPlugin } from './own-plugin';
import { takeTurns } from './turns';

/** iOS keeps no more than this. */
const MOST_REMINDERS = 64;

/** One id for all, so that "you have left" replaces "you have arrived". Reminders take the ids after it. */
const NOTICE_ID = 1;

export function createNotices(
  notifications: LocalNotificationsPlugin,
  own: OwnPlugin,
  platform: Shell['platform'],
): Pick<Shell, 'notify' | 'remind' | 'keepRunning'> {
  const inTurn = takeTurns();
  const runningInTurn = takeTurns();

  async function isAllowed(): Promise<boolean> {
    const { display } = await notifications.checkPermissions();

    // Out of sight, the question would wait unanswered.
    if (display !== 'prompt' || document.visibilityState !== 'visible') return display === 'granted';

    return (await notifications.requestPermissions()).display === 'granted';
  }

  /** Asking for an exact time without the right to it would open the system's settings at every call. */
  async function canBeExact(): Promise<boolean> {
    return platform === 'android' && (await notifications.checkExactNotificationSetting()).exact_alarm === 'granted';
  }

  return {
    notify: ({ title, text }) =>
      inTurn(async () => {
        const notice = { id: NOTICE_ID, title, body: text, isExactNotification: false };
        if (await isAllowed()) await notifications.schedule({ notifications: [notice] });
      }),

    remind: (reminders) =>
      inTurn(async () => {
        await notifications.cancelAll();
        if (reminders.length === 0 || !(await isAllowed())) return;

        const isExactNotification = await canBeExact();
        const planned = reminders
          .filter(({ at }) => Date.parse(at) > Date.now())
          .toSorted((a, b) => a.at.localeCompare(b.at))
          .slice(0, MOST_REMINDERS)
          .map(({ title, text, at }, place) => ({
            id: NOTICE_ID + 1 + place,
            title,
            body: text,
            schedule: { at: new Date(at), allowWhileIdle: true },
            isExactNotification,
          }));

        if (planned.length > 0) await notifications.schedule({ notifications: planned });
      }),

    keepRunning: (notice) =>
      runningInTurn(async () => {
        if (!notice) return own.stopRunning();

        // This is the last chance to ask before the phone goes into a pocket. It runs whatever the answer.
        await inTurn(isAllowed);
        await own.startRunning(notice);
      }),
  };
}
