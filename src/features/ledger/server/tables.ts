import type { Actor } from '#core/actor';
import type { Hash } from '#core/merkle';
import type { Instant } from '#core/time';
import {
  appendOnly,
  belongsTo,
  type Migrations,
  mayBelongTo,
  oneFor,
  primaryKey,
  required,
} from '#platform/server/database';
import type { Checkpoint } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    entries: {
      id: string;
      siteId: string;
      /** Its place in the site's log, counted from 0 without gaps. */
      position: number;
      /** What was said, as canonical JSON. The columns below it that repeat a part of it are for finding it. */
      statement: string;
      kind: string;
      /** Null on entries about a device's keys, or a restore. */
      classId: string | null;
      sessionId: string | null;
      personId: string | null;
      actorKind: Actor['kind'];
      actorId: string;
      receivedAt: Instant;
      /** The device key that signed the statement. Without one, the server vouches for who said it. */
      keyId: string | null;
      signature: string | null;
      /** The server's doubts about it, as words separated by spaces. */
      flags: string;
      /** The hash of the record as it was appended. */
      leafHash: Hash;
    };
    /** The inner nodes of the Merkle tree. They follow from the leaf hashes, and are added as checkpoints need them. */
    treeNodes: { siteId: string; node: number; hash: Hash };
    siteKeys: { siteId: string; publicKey: string; privateKey: string };
    /** The first entry that each reader of the log has yet to see. */
    ledgerCursors: { siteId: string; name: string; position: number };
    checkpoints: Omit<Checkpoint, 'site'> & { siteId: string };
  }
}

export const ledgerMigrations: Migrations = {
  async '0006-ledger'(db) {
    const { schema } = db;

    await schema
      .createTable('entries')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('position', 'integer', required)
      .addColumn('statement', 'text', required)
      .addColumn('kind', 'text', required)
      .addColumn('classId', 'text', mayBelongTo('classes'))
      .addColumn('sessionId', 'text', mayBelongTo('sessions'))
      .addColumn('personId', 'text', mayBelongTo('people'))
      .addColumn('actorKind', 'text', required)
      .addColumn('actorId', 'text', required)
      .addColumn('receivedAt', 'text', required)
      .addColumn('keyId', 'text')
      .addColumn('signature', 'text')
      .addColumn('flags', 'text', required)
      .addColumn('leafHash', 'text', required)
      .addUniqueConstraint('entriesInOrder', ['siteId', 'position'])
      .execute();
    await schema.createIndex('entriesOfSession').on('entries').columns(['sessionId', 'personId']).execute();
    await schema.createIndex('entriesOfClass').on('entries').columns(['classId', 'position']).execute();
    // There is none by person: it would make a roll write a page for each name. Go by the person's sessions.

    await appendOnly(db, 'entries');

    await schema
      .createTable('ledgerCursors')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('name', 'text', required)
      .addColumn('position', 'integer', required)
      .addPrimaryKeyConstraint('ledgerCursorsKey', ['siteId', 'name'])
      .execute();
  },

  async '0006-ledger-tree'({ schema }) {
    await schema
      .createTable('treeNodes')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('node', 'integer', required)
      .addColumn('hash', 'text', required)
      .addPrimaryKeyConstraint('treeNodesKey', ['siteId', 'node'])
      .execute();

    await schema
      .createTable('siteKeys')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('publicKey', 'text', required)
      .addColumn('privateKey', 'text', required)
      .execute();

    await schema
      .createTable('checkpoints')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('epoch', 'text', required)
      .addColumn('size', 'integer', required)
      .addColumn('root', 'text', required)
      .addColumn('time', 'text', required)
      .addColumn('publicKey', 'text', required)
      .addColumn('signature', 'text', required)
      .addPrimaryKeyConstraint('checkpointsKey', ['siteId', 'size', 'epoch'])
      .execute();
  },
};
