import type { Instant } from '#core/time';
import {
  belongsTo,
  type Migrations,
  mayBelongTo,
  oneFor,
  partOf,
  primaryKey,
  required,
} from '#platform/server/database';
import type { ChatRules, Conversation } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    conversations: Pick<Conversation, 'id' | 'kind' | 'name' | 'ownerId'> & {
      siteId: string;
      lastAt: Instant;
      lastNumber: number;
    };
    /** Both numbers are of messages. */
    conversationMembers: { conversationId: string; personId: string; joinedAfter: number; readUpTo: number };
    messages: {
      id: string;
      conversationId: string;
      number: number;
      personId: string;
      text: string;
      sentAt: Instant;
      isRemoved: 0 | 1;
    };
    sharedMaterials: { conversationId: string; materialId: string };
    blocks: { personId: string; blockedId: string };
    chatRules: ChatRules & { siteId: string };
  }
}

export const chatMigrations: Migrations = {
  async '0050-chat'({ schema }) {
    await schema
      .createTable('conversations')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('kind', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('ownerId', 'text', mayBelongTo('people'))
      .addColumn('lastAt', 'text', required)
      .addColumn('lastNumber', 'integer', required)
      .execute();

    await schema
      .createTable('conversationMembers')
      .addColumn('conversationId', 'text', partOf('conversations'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('joinedAfter', 'integer', required)
      .addColumn('readUpTo', 'integer', required)
      .addPrimaryKeyConstraint('conversationMembersKey', ['conversationId', 'personId'])
      .execute();
    await schema.createIndex('conversationsOfPerson').on('conversationMembers').column('personId').execute();

    await schema
      .createTable('messages')
      .addColumn('id', 'text', primaryKey)
      .addColumn('conversationId', 'text', partOf('conversations'))
      .addColumn('number', 'integer', required)
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('text', 'text', required)
      .addColumn('sentAt', 'text', required)
      .addColumn('isRemoved', 'integer', required)
      .addUniqueConstraint('messagesKey', ['conversationId', 'number'])
      .execute();

    await schema
      .createTable('sharedMaterials')
      .addColumn('conversationId', 'text', partOf('conversations'))
      .addColumn('materialId', 'text', partOf('materials'))
      .addPrimaryKeyConstraint('sharedMaterialsKey', ['conversationId', 'materialId'])
      .execute();

    await schema
      .createTable('blocks')
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('blockedId', 'text', belongsTo('people'))
      .addPrimaryKeyConstraint('blocksKey', ['personId', 'blockedId'])
      .execute();

    await schema
      .createTable('chatRules')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('studentToStudent', 'text', required)
      .addColumn('studentToStaff', 'text', required)
      .addColumn('staffToStudent', 'text', required)
      .addColumn('guardianToStaff', 'text', required)
      .addColumn('staffToGuardian', 'text', required)
      .execute();
  },
};
