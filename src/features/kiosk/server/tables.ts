import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** Its id is that of its first key. The ledger has every key, and this the newest. */
    kiosks: {
      id: string;
      siteId: string;
      secretHash: string;
      keyId: string;
      publicKey: string;
      name: string;
      room: string;
      idleMinutes: number;
      quietSeconds: number;
      usesCamera: 0 | 1;
      exitSalt: string;
      exitHash: string;
      enrolledAt: Instant;
      revokedAt: Instant | null;
      lastSyncAt: Instant | null;
      version: string | null;
      clockOffsetMs: number | null;
      backlog: number | null;
      /** The serial of the last event that is in the audit log. */
      lastEvent: number;
    };
    kioskPins: { personId: string; salt: string; hash: string };
  }
}

export const kioskMigrations: Migrations = {
  async '0030-kiosks'({ schema }) {
    await schema
      .createTable('kiosks')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('secretHash', 'text', (column) => required(column).unique())
      .addColumn('keyId', 'text', required)
      .addColumn('publicKey', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('room', 'text', required)
      .addColumn('idleMinutes', 'integer', required)
      .addColumn('quietSeconds', 'integer', required)
      .addColumn('usesCamera', 'integer', required)
      .addColumn('exitSalt', 'text', required)
      .addColumn('exitHash', 'text', required)
      .addColumn('enrolledAt', 'text', required)
      .addColumn('revokedAt', 'text')
      .addColumn('lastSyncAt', 'text')
      .addColumn('version', 'text')
      .addColumn('clockOffsetMs', 'double precision')
      .addColumn('backlog', 'integer')
      .addColumn('lastEvent', 'integer', required)
      .execute();

    await schema
      .createTable('kioskPins')
      .addColumn('personId', 'text', oneFor('people'))
      .addColumn('salt', 'text', required)
      .addColumn('hash', 'text', required)
      .execute();
  },
};
