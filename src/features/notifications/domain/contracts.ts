import { z } from 'zod';
import { ADMINISTRATORS, ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { clockTime, day, done, id, idParams, instant, line, paragraphs, requiredLine } from '#core/fields';
import { CHANNELS, MAX_TEXT_LENGTH, MOST_REMINDERS, TOPIC_NAMES } from './topics';

const notification = z.object({
  id: z.string(),
  topic: z.enum(TOPIC_NAMES),
  title: z.string(),
  body: z.string(),
  link: z.string().nullable().describe('A path in the app.'),
  createdAt: z.string(),
  readAt: z.string().nullable(),
});

export type Notification = z.infer<typeof notification>;

const muted = z.array(z.object({ topic: z.enum(TOPIC_NAMES), channel: z.enum(CHANNELS) })).max(100);

const preferences = z.object({
  muted,
  mailTo: z.string().nullable().describe('Null without an address or a mail server.'),
  pushKey: z.string().describe("The site's public key, for subscribing."),
  hasPush: z.boolean().describe('Whether this login is subscribed.'),
});

export type Preferences = z.infer<typeof preferences>;

const subscription = z.object({
  endpoint: z.url({ protocol: /^https?$/ }).max(2000),
  p256dh: z.base64url().length(87),
  auth: z.base64url().length(22),
});

export type Subscription = z.infer<typeof subscription>;

const pushReminder = z.object({
  tag: line(200).describe('It takes the place of a notification with the same.'),
  at: instant,
  until: instant.describe('After this it is of no use, and is not delivered.'),
  title: line(300),
  body: line(300),
});
export type PushReminder = z.infer<typeof pushReminder>;

const wallTime = z.object({ day, time: clockTime });

const announcementDetails = z.object({
  title: requiredLine(120),
  body: paragraphs(MAX_TEXT_LENGTH),
  roles: z.array(z.enum(ROLES)).min(1, 'it needs someone to go to'),
  maintenance: z.object({ from: wallTime, until: wallTime }).nullable().describe("On the site's clock."),
});

export type AnnouncementDetails = z.infer<typeof announcementDetails>;

const announcement = z.object({
  id: z.string(),
  title: z.string(),
  body: z.string(),
  startsAt: z.string().nullable(),
  endsAt: z.string().nullable(),
  createdAt: z.string(),
});

export type Announcement = z.infer<typeof announcement>;

const bulletin = z.object({ unread: z.number(), maintenance: z.array(announcement) });

export type Bulletin = z.infer<typeof bulletin>;

const postState = z.object({
  mail: z.object({ server: z.string(), from: z.string() }).nullable(),
  waiting: z.number(),
  failures: z.array(
    z.object({
      id: z.string(),
      channel: z.enum(CHANNELS),
      recipient: z.string(),
      failure: z.string(),
      dueAt: z.string().nullable().describe('The next try. Null once it was given up.'),
    }),
  ),
});

export type PostState = z.infer<typeof postState>;

export const notificationContracts = {
  'GET /me/bulletin': {
    summary: 'Count your unread notifications, and list coming maintenance',
    access: ROLES,
    background: true,
    response: bulletin,
  },
  'GET /me/notifications': {
    summary: 'List your newest notifications, or those before one',
    access: ROLES,
    query: z.object({ before: id.optional() }),
    response: z.object({ notifications: z.array(notification), hasMore: z.boolean() }),
  },
  'POST /me/notifications/read': {
    summary: 'Mark notifications as read',
    access: ROLES,
    body: z.object({ ids: z.array(id).min(1).max(500) }),
    response: done,
  },
  'GET /me/notification-preferences': { summary: 'Read how you are notified', access: ROLES, response: preferences },
  'PUT /me/notification-preferences': {
    summary: 'Choose what is not sent to you by e-mail or push',
    access: ROLES,
    body: z.object({ muted }),
    response: done,
  },
  'PUT /me/push': {
    summary: 'Send push notifications to this browser, for as long as its login lasts',
    access: ROLES,
    body: subscription,
    response: done,
  },
  'PUT /me/push/reminders': {
    summary: 'Set what is pushed to this browser at set times, in place of all before',
    access: ROLES,
    background: true,
    body: z.object({ reminders: z.array(pushReminder).max(MOST_REMINDERS) }),
    response: done,
  },
  'DELETE /me/push': { summary: 'Stop push notifications to this browser', access: ROLES, response: done },

  'GET /announcements': {
    summary: 'List the latest announcements',
    access: ADMINISTRATORS,
    response: z.object({ announcements: z.array(announcement) }),
  },
  'POST /announcements': {
    summary: 'Notify everyone with an account in these roles. Maintenance is also shown on their screens until it ends',
    access: ADMINISTRATORS,
    body: announcementDetails,
    response: announcement,
  },
  'DELETE /announcements/:id': {
    summary: 'Take an announcement off screens and out of inboxes',
    access: ADMINISTRATORS,
    params: idParams,
    response: done,
  },

  'GET /post': { summary: 'Read the state of outgoing mail and push', access: ADMINISTRATORS, response: postState },
  'POST /post/test': { summary: 'Send yourself an e-mail now', access: ADMINISTRATORS, response: done },
  'POST /post/retry': { summary: 'Try again now all that failed', access: ADMINISTRATORS, response: done },
} satisfies Contracts;
