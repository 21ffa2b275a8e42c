import type { Instant } from '#core/time';
import type { Migrations } from '#platform/server/database';
import { belongsTo, partOf, primaryKey, required } from '#platform/server/database';
import type { WebhookDelivery } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    webhooks: {
      id: string;
      siteId: string;
      name: string;
      /** These three are encrypted. */
      url: string;
      secret: string;
      oldSecret: string | null;
      secretSince: Instant;
      /** Words separated by spaces. */
      topics: string;
      /** Null while it is off. */
      onSince: Instant | null;
      /** How far it has been told of the ledger, and of what is kept elsewhere. */
      position: number;
      lookedAt: Instant;
    };
    /** A payload holds opaque ids only. `failure` is a reason in JSON. */
    webhookDeliveries: Omit<WebhookDelivery, 'failure'> & { webhookId: string; failure: string | null };
  }
}

export const webhookMigrations: Migrations = {
  async '0066-webhooks'({ schema }) {
    await schema
      .createTable('webhooks')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('name', 'text', required)
      .addColumn('url', 'text', required)
      .addColumn('secret', 'text', required)
      .addColumn('oldSecret', 'text')
      .addColumn('secretSince', 'text', required)
      .addColumn('topics', 'text', required)
      .addColumn('onSince', 'text')
      .addColumn('position', 'integer', required)
      .addColumn('lookedAt', 'text', required)
      .execute();
    await schema
      .createTable('webhookDeliveries')
      .addColumn('id', 'text', primaryKey)
      .addColumn('webhookId', 'text', partOf('webhooks'))
      .addColumn('type', 'text', required)
      .addColumn('payload', 'text', required)
      .addColumn('createdAt', 'text', required)
      .addColumn('state', 'text', required)
      .addColumn('tries', 'integer', required)
      .addColumn('dueAt', 'text')
      .addColumn('failure', 'text')
      .execute();
    await schema
      .createIndex('deliveriesOfWebhook')
      .on('webhookDeliveries')
      .columns(['webhookId', 'createdAt'])
      .execute();
    await schema.createIndex('webhookDeliveriesDue').on('webhookDeliveries').columns(['webhookId', 'dueAt']).execute();
  },
};
