import { MOST_REMINDERS, type PushReminder } from '../domain';
import { api } from './api';
import { HAS_PUSH } from './subscribe';

let handedOver = '';

/** Has the server push these at their times, when the app may be closed. Without push it does nothing. */
export async function pushReminders(coming: readonly PushReminder[]): Promise<void> {
  if (!HAS_PUSH || globalThis.Notification?.permission !== 'granted') return;

  const subscription = await (await navigator.serviceWorker.getRegistration())?.pushManager.getSubscription();
  const reminders = coming.slice(0, MOST_REMINDERS);
  const state = JSON.stringify([subscription?.endpoint, reminders]);
  if (!subscription || state === handedOver) return;

  await api.call('PUT /me/push/reminders', { body: { reminders } });
  handedOver = state;
}
