import type { Instant } from '#core/time';
import type { Removal } from '#features/files/server';
import { belongsTo, type Migrations, mayBelongTo, primaryKey, required } from '#platform/server/database';

interface Written extends Removal {
  id: string;
  classId: string;
  personId: string;
  text: string;
  createdAt: Instant;
}

declare module '#platform/server/database' {
  interface Tables {
    posts: Written & { week: number | null; title: string; editedAt: Instant | null };
    /** On a post, or else in private with a student. */
    comments: Written & { postId: string | null; studentId: string | null };
  }
}

export const classroomMigrations: Migrations = {
  async '0046-classroom'({ schema }) {
    const written = (name: string): ReturnType<typeof schema.createTable<string>> =>
      schema
        .createTable(name)
        .addColumn('id', 'text', primaryKey)
        .addColumn('classId', 'text', belongsTo('classes'))
        .addColumn('personId', 'text', belongsTo('people'))
        .addColumn('text', 'text', required)
        .addColumn('createdAt', 'text', required)
        .addColumn('removedAt', 'text')
        .addColumn('removedBy', 'text');

    await written('posts')
      .addColumn('week', 'integer')
      .addColumn('title', 'text', required)
      .addColumn('editedAt', 'text')
      .execute();
    await schema.createIndex('postsOfClass').on('posts').columns(['classId', 'week', 'id']).execute();

    await written('comments')
      .addColumn('postId', 'text', (column) => column.references('posts.id').onDelete('cascade'))
      .addColumn('studentId', 'text', mayBelongTo('people'))
      .execute();
    await schema.createIndex('commentsOfPost').on('comments').columns(['postId', 'id']).execute();
    await schema.createIndex('commentsInPrivate').on('comments').columns(['classId', 'studentId', 'id']).execute();
  },
};
