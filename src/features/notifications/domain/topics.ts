import { ADMINISTRATORS, OFFICE, ROLES, type Role, SCHOLARS } from '#core/actor';

export const CHANNELS = ['mail', 'push'] as const;

export type Channel = (typeof CHANNELS)[number];

export const TOPIC_NAMES = [
  'security',
  'announcement',
  'reply',
  'excuse',
  'warning',
  'absence',
  'studies',
  'classroom',
  'chat',
  'news',
  'office',
  'administration',
] as const;

export type Topic = (typeof TOPIC_NAMES)[number];

/** Who gets each kind of notification, and the channel that they cannot switch off. The inbox gets them all. */
export const TOPICS: Record<Topic, { roles: readonly Role[]; always?: Channel }> = {
  // Whoever took over an account could otherwise keep its owner from hearing of it.
  security: { roles: ROLES, always: 'mail' },
  announcement: { roles: ROLES },
  reply: { roles: ROLES },
  excuse: { roles: ROLES },
  warning: { roles: ROLES },
  absence: { roles: ['guardian'] },
  studies: { roles: ['student'] },
  classroom: { roles: SCHOLARS },
  chat: { roles: ROLES },
  news: { roles: ROLES },
  office: { roles: [...OFFICE, 'advisor'] },
  administration: { roles: ADMINISTRATORS },
};

export const MAX_TEXT_LENGTH = 4000;

/** That a browser may leave with the server. */
export const MOST_REMINDERS = 200;
