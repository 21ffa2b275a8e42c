interface Waiting {
  waitUntil(work: Promise<unknown>): void;
}

/** The little of a service worker that this needs: its types can't be loaded beside those of pages. */
export interface PushWorker {
  registration: ServiceWorkerRegistration;
  clients: { openWindow(url: string): Promise<unknown> };
  addEventListener(
    type: 'push',
    listener: (event: Waiting & { data: { json(): Record<string, string> } }) => void,
  ): void;
  addEventListener(
    type: 'notificationclick',
    listener: (event: Waiting & { notification: Notification }) => void,
  ): void;
}

export function receivePush(worker: PushWorker): void {
  worker.addEventListener('push', (event) => {
    const { title = 'Adsum', body, link, tag } = event.data.json();

    event.waitUntil(worker.registration.showNotification(title, { body, tag, data: link, icon: '/icon-192.png' }));
  });

  worker.addEventListener('notificationclick', (event) => {
    event.notification.close();
    event.waitUntil(worker.clients.openWindow(event.notification.data));
  });
}
