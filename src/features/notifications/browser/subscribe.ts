import { fromBase64Url } from '#core/base64';
import { currentShell } from '#core/shell';
import { notificationProblem } from '../domain';
import { api } from './api';

/** On an iPhone, only once the app is on the home screen. */
export const HAS_PUSH = !currentShell() && 'PushManager' in globalThis && 'serviceWorker' in navigator;

export async function subscribeToPush(key: string): Promise<void> {
  if ((await Notification.requestPermission()) !== 'granted') throw notificationProblem('push-not-allowed');

  const { pushManager } = await navigator.serviceWorker.ready;

  // One from before may be for another key, or another person.
  await (await pushManager.getSubscription())?.unsubscribe();

  const subscription = await pushManager
    .subscribe({ userVisibleOnly: true, applicationServerKey: fromBase64Url(key) })
    .catch(() => Promise.reject(notificationProblem('push-service-unreachable')));
  const { endpoint = '', keys: { p256dh = '', auth = '' } = {} } = subscription.toJSON();

  await api.call('PUT /me/push', { body: { endpoint, p256dh, auth } });
}
