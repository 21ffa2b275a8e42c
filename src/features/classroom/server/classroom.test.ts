import { describe, expect, it } from 'vitest';
import { report, startCommunity } from '#test/community';
import { inboxOf } from '#test/school';
import { refusal } from '#test/server';
import { deleteRemovedPosts } from './posts';

const post = (client, ofClass, details) => client.on('POST /classes/:id/posts', ofClass, { text: 'Hello', ...details });
const read = async (client, ofClass, query) =>
  (await client.on('GET /classes/:id/posts', ofClass, undefined, query)).items;

describe('the stream', () => {
  it('holds posts and comments, and tells students of a teacher’s', async () => {
    const { ana, bruno, teacher, bio } = await startCommunity();
    await post(ana, bio, { text: '<b>Hi</b>' });
    await bruno.on('POST /posts/:id/comments', await post(teacher, bio), { text: 'Thanks' });

    expect(await read(ana, bio)).toMatchObject([
      { commentCount: 1 },
      { text: '<b>Hi</b>', author: { name: 'Ana Alba' }, commentCount: 0 },
    ]);
    expect(await inboxOf(bruno, /posted/)).toHaveLength(1);
    expect(await inboxOf(teacher, /comment/)).toHaveLength(1);
    expect(await refusal(post(ana, bio, { text: ' ' }))).toBe('post-empty');
  });

  it('is paged, and holds back a flood', async () => {
    const { ana, bio, pass } = await startCommunity();
    for (let count = 0; count < 20; count++) await post(ana, bio);
    expect(await refusal(post(ana, bio))).toBe('too-many-posts');
    pass(2);
    for (let count = 0; count < 12; count++) await post(ana, bio);

    expect([(await read(ana, bio)).length, (await read(ana, bio, { offset: 30 })).length]).toEqual([30, 2]);
  });

  it('keeps lectures by week, which only teachers add', async () => {
    const { ana, teacher, bio } = await startCommunity();
    for (const week of [10, 2]) await post(teacher, bio, { week });

    expect(await read(ana, bio, { lectures: true })).toMatchObject([{ week: 2 }, { week: 10 }]);
    expect(await read(ana, bio)).toEqual([]);
    expect(await refusal(post(ana, bio, { week: 1 }))).toBe('forbidden');
    expect(await refusal(ana.on('PUT /posts/:id', await post(ana, bio), { text: 'Now a lecture', week: 1 }))).toBe(
      'forbidden',
    );
  });

  it('is closed to someone who has left, and only read once archived', async () => {
    const { admin, ana, bruno, bio, context } = await startCommunity();
    await context.db.updateTable('enrolments').set({ lastDay: '2026-03-01' }).where('personId', '=', ana.id).execute();
    await admin.on('PATCH /classes/:id', bio, { archived: true });

    expect([await refusal(read(ana, bio)), await refusal(read(bruno, bio)), await refusal(post(bruno, bio))]).toEqual([
      'class-not-found',
      undefined,
      'classroom-archived',
    ]);
  });

  it('lets an author undo their own removal for a day, and never a teacher’s', async () => {
    const { ana, teacher, bio, pass, context, stored } = await startCommunity();
    const own = await post(ana, bio);
    const set = (client, removed) => refusal(client.on('PUT /posts/:id/removed', own, { removed }));

    await set(ana, true);
    expect(await set(ana, false)).toBeUndefined();
    await set(teacher, true);
    await set(ana, true);
    expect(await set(ana, false)).toBe('post-not-found');

    pass(25 * 60);
    await deleteRemovedPosts(context);
    expect(await stored('posts')).toEqual([]);
  });
});

it('shows private comments to the student and the teacher alone, and an administrator one that is reported', async () => {
  const { admin, ana, bruno, teacher, bio } = await startCommunity();
  const thread = (client) => client.on('GET /classes/:id/private-comments', bio, undefined, { studentId: ana.id });
  await ana.on('POST /classes/:id/private-comments', bio, { studentId: ana.id, text: 'Help' });
  expect((await teacher.on('GET /classes/:id/classroom', bio)).threads).toMatchObject([
    { awaitsTeacher: true },
    { lastAt: null },
  ]);
  const answer = await teacher.on('POST /classes/:id/private-comments', bio, { studentId: ana.id, text: 'No' });

  expect((await thread(ana)).items).toMatchObject([{ text: 'No' }, { text: 'Help' }]);
  expect([
    await refusal(thread(bruno)),
    await refusal(thread(admin)),
    await refusal(report(bruno, 'comment', answer)),
  ]).toEqual(['forbidden', 'forbidden', 'comment-not-found']);

  await report(ana, 'comment', answer);
  const { items } = await admin.call('GET /complaints');
  expect(items).toMatchObject([{ excerpt: 'No', author: 'Teacher BIO', reporter: 'Ana Alba' }]);
  await admin.on('PUT /complaints/:id', items[0], { outcome: 'removed' });
  expect((await thread(ana)).items).toMatchObject([{ text: 'Help' }]);
});
