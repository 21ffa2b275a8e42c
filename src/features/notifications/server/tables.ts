import type { Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, oneFor, primaryKey, required } from '#platform/server/database';
import type { PushKeys } from '#platform/server/post';
import type { Announcement, Channel, Notification, PushReminder, Subscription, Topic } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** `aboutId` is the person that it names, or the thing that it tells of. It goes when they do. */
    notifications: Notification & { personId: string; aboutId: string | null };
    /** What has yet to go out. A row is deleted once it has. */
    deliveries: Pick<Notification, 'id' | 'title' | 'body' | 'link' | 'createdAt'> & {
      siteId: string;
      personId: string | null;
      aboutId: string | null;
      channel: Channel;
      /** An e-mail address, or a subscription's endpoint. */
      address: string;
      tries: number;
      /** Null once it was given up. */
      dueAt: Instant | null;
      failure: string | null;
    };
    mutedTopics: { personId: string; topic: Topic; channel: Channel };
    pushSubscriptions: Subscription & { loginHash: string; personId: string };
    pushReminders: PushReminder & { loginHash: string; personId: string };
    pushKeys: PushKeys & { siteId: string };
    /** `roles` are words separated by spaces. */
    announcements: Announcement & { siteId: string; roles: string };
  }
}

export const notificationMigrations: Migrations = {
  async '0015-notifications'({ schema }) {
    await schema
      .createTable('notifications')
      .addColumn('id', 'text', primaryKey)
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('aboutId', 'text')
      .addColumn('topic', 'text', required)
      .addColumn('title', 'text', required)
      .addColumn('body', 'text', required)
      .addColumn('link', 'text')
      .addColumn('createdAt', 'text', required)
      .addColumn('readAt', 'text')
      .execute();
    await schema.createIndex('inboxes').on('notifications').columns(['personId', 'id']).execute();
    await schema.createIndex('notificationsAbout').on('notifications').column('aboutId').execute();

    await schema
      .createTable('deliveries')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('personId', 'text', mayBelongTo('people'))
      .addColumn('aboutId', 'text')
      .addColumn('channel', 'text', required)
      .addColumn('address', 'text', required)
      .addColumn('title', 'text', required)
      .addColumn('body', 'text', required)
      .addColumn('link', 'text')
      .addColumn('createdAt', 'text', required)
      .addColumn('tries', 'integer', required)
      .addColumn('dueAt', 'text')
      .addColumn('failure', 'text')
      .execute();
    await schema.createIndex('deliveriesDue').on('deliveries').column('dueAt').execute();

    await schema
      .createTable('mutedTopics')
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('topic', 'text', required)
      .addColumn('channel', 'text', required)
      .addPrimaryKeyConstraint('mutedTopicsKey', ['personId', 'topic', 'channel'])
      .execute();

    // However a login ends, its browser hears no more.
    await schema
      .createTable('pushSubscriptions')
      .addColumn('loginHash', 'text', (column) =>
        primaryKey(column).references('logins.secretHash').onDelete('cascade'),
      )
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('endpoint', 'text', (column) => column.notNull().unique())
      .addColumn('p256dh', 'text', required)
      .addColumn('auth', 'text', required)
      .execute();
    await schema.createIndex('subscriptionsOfPerson').on('pushSubscriptions').column('personId').execute();

    await schema
      .createTable('pushKeys')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('publicKey', 'text', required)
      .addColumn('privateKey', 'text', required)
      .execute();

    await schema
      .createTable('announcements')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('title', 'text', required)
      .addColumn('body', 'text', required)
      .addColumn('roles', 'text', required)
      .addColumn('startsAt', 'text')
      .addColumn('endsAt', 'text')
      .addColumn('createdAt', 'text', required)
      .execute();
  },

  async '0060-push-reminders'({ schema }) {
    await schema
      .createTable('pushReminders')
      .addColumn('loginHash', 'text', (column) =>
        required(column).references('pushSubscriptions.loginHash').onDelete('cascade'),
      )
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('tag', 'text', required)
      .addColumn('at', 'text', required)
      .addColumn('until', 'text', required)
      .addColumn('title', 'text', required)
      .addColumn('body', 'text', required)
      .execute();
    await schema.createIndex('remindersOfLogin').on('pushReminders').column('loginHash').execute();
    await schema.createIndex('remindersDue').on('pushReminders').column('at').execute();
  },
};
