import { implement, type Route } from '#platform/server/routes';
import { notificationContracts } from '../domain';
import { announce, listAnnouncements, withdrawAnnouncement } from './announcements';
import { listNotifications, markRead, readBulletin } from './inbox';
import { readPostState, retryFailed, sendTestMail } from './post-state';
import { readPreferences, savePreferences, subscribe, unsubscribe } from './preferences';
import { saveReminders } from './reminders';
import type { Post } from './send';

export function notificationRoutes(post: Post): Route[] {
  return implement('Notifications', notificationContracts, {
    'GET /me/bulletin': ({ context, actor }) => readBulletin(context, actor),
    'GET /me/notifications': ({ context, actor, query }) => listNotifications(context, actor, query.before),
    'POST /me/notifications/read': ({ context, actor, body }) => markRead(context, actor, body.ids),
    'GET /me/notification-preferences': ({ context, actor, cookie }) =>
      readPreferences(context, actor, post, cookie.secret),
    'PUT /me/notification-preferences': ({ context, actor, body }) => savePreferences(context, actor, body.muted),
    'PUT /me/push': ({ context, actor, body, cookie }) => subscribe(context, actor, post, body, cookie.secret),
    'PUT /me/push/reminders': ({ context, actor, body, cookie }) =>
      saveReminders(context, actor, body.reminders, cookie.secret),
    'DELETE /me/push': ({ context, cookie }) => unsubscribe(context, cookie.secret),

    'GET /announcements': async ({ context, actor }) => ({ announcements: await listAnnouncements(context, actor) }),
    'POST /announcements': ({ context, actor, body }) => announce(context, actor, body),
    'DELETE /announcements/:id': ({ context, actor, params }) => withdrawAnnouncement(context, actor, params.id),

    'GET /post': ({ context, actor }) => readPostState(context, actor, post),
    'POST /post/test': ({ context, actor }) => sendTestMail(context, actor, post),
    'POST /post/retry': ({ context, actor }) => retryFailed(context, actor),
  });
}
