import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { deleteLooseFiles } from '#features/files/server';
import { addMaterial, direct, report, say, startCommunity, upload } from '#test/community';
import { addGuardian, inboxOf } from '#test/school';
import { refusal } from '#test/server';
import { DEFAULT_CHAT_RULES } from '../domain';

const messagesOf = async (client, conversation) =>
  (await client.on('GET /conversations/:id/messages', conversation)).items;
const textsOf = async (...call) => (await messagesOf(...call)).map(({ text }) => text);
const unreadOf = async (client) => (await client.call('GET /me/unread-messages')).unread;
const contactsOf = async (client, search) =>
  (await client.call('GET /contacts', { query: { search } })).people.map(({ name }) => name);
const group = (client, people, kind = 'group') =>
  client.call('POST /conversations', { body: { kind, name: 'Us', personIds: people.map(({ id }) => id) } });
const setRules = (admin, rules) => admin.call('PUT /chat-rules', { body: { ...DEFAULT_CHAT_RULES, ...rules } });

describe('a message', () => {
  it('arrives once however often it is sent, and is unread and notified until it is read', async () => {
    const { ana, bruno } = await startCommunity();
    const [chat, key] = [await direct(ana, bruno), crypto.randomUUID()];
    expect((await bruno.call('GET /conversations')).items).toEqual([]);

    for (const text of ['Hi', 'Hi']) await say(ana, chat, text, { key });
    expect(await refusal(say(ana, chat, 'Other', { key }))).toBe('message-key-taken');
    await say(ana, await direct(ana, bruno), 'There?');

    expect((await bruno.call('GET /conversations')).items).toMatchObject([
      { name: 'Ana Alba', unread: 2, lastText: 'There?' },
    ]);
    expect([await unreadOf(ana), await unreadOf(bruno), (await inboxOf(bruno, /message/)).length]).toEqual([0, 2, 1]);
    await bruno.on('PUT /conversations/:id/read', chat, { number: 99 });
    expect([await unreadOf(bruno), await inboxOf(bruno, /message/)]).toEqual([0, []]);
    await say(ana, chat, 'Again');
    expect(await unreadOf(bruno)).toBe(1);
  });

  it('is hidden from administrators, in an export too, unless it is reported', async () => {
    const { admin, ana, bruno, context, pass } = await startCommunity();
    const [chat, file] = [await direct(ana, bruno), { id: await upload(ana, 'secret file') }];
    await say(ana, chat, 'secret one');

    await say(ana, chat, 'rude', { fileIds: [file.id] });
    const exportOf = async (client) =>
      String(
        Object.values(
          unzipSync(new Uint8Array(await (await client.on('GET /people/:id/data', ana)).arrayBuffer())),
        ).map((bytes) => strFromU8(bytes)),
      );
    const [rude] = await messagesOf(bruno, chat);
    await say(bruno, chat, 'Stop');

    expect([
      await refusal(messagesOf(admin, chat)),
      await refusal(admin.on('GET /files/:id', file)),
      await refusal(report(admin, 'message', rude)),
    ]).toEqual(['conversation-not-found', 'file-not-found', 'message-not-found']);
    expect(await exportOf(admin)).not.toMatch(new RegExp(`secret (one|file)|${chat.id}`));
    expect(await exportOf(ana)).toMatch(/secret file.*secret one/s);

    await report(bruno, 'message', rude);
    await ana.on('DELETE /messages/:id', rude);
    pass(25 * 60);
    await deleteLooseFiles(context);
    const { items } = await admin.call('GET /complaints');
    expect(items).toMatchObject([{ excerpt: 'rude', files: [file] }]);
    expect(await (await admin.on('GET /files/:id', file)).text()).toBe('secret file');
    await admin.on('PUT /complaints/:id', items[0], { outcome: 'removed' });
    expect(await textsOf(bruno, chat)).toEqual(['Stop', '', 'secret one']);
  });
});

describe('who may write to whom', () => {
  it('is by default those who share a class, and administrators anyone, who may then answer', async () => {
    const school = await startCommunity();
    const { admin, ana, otto, teacher } = school;
    const guardian = await addGuardian(school, ana);

    expect([
      await contactsOf(ana),
      await contactsOf(guardian),
      await contactsOf(ana, 'brú'),
      await contactsOf(ana, otto.id),
    ]).toEqual([['Bruno Bello', 'Teacher BIO'], ['Teacher BIO'], ['Bruno Bello'], []]);
    expect(await contactsOf(teacher)).toEqual(['Ada Admin', 'Ana Alba', 'Guardian Alba', 'Bruno Bello', 'Teacher CHE']);
    expect([await refusal(direct(ana, otto)), await refusal(group(ana, [otto]))]).toEqual([
      'recipient-not-found',
      'recipient-not-found',
    ]);

    const chat = await direct(admin, otto);
    await say(admin, chat, 'Come by');
    await say(otto, chat, 'Yes');
    expect(await textsOf(admin, chat)).toEqual(['Yes', 'Come by']);
  });

  it('follows the site’s rules, in conversations that have begun too', async () => {
    const { admin, ana, bruno, otto, teacher } = await startCommunity();
    await setRules(admin, { studentToStudent: 'anyone' });
    const chats = [await direct(ana, otto), await group(ana, [bruno]), await group(teacher, [ana, bruno])];
    await say(otto, chats[0], 'Hi');
    await setRules(admin, { studentToStudent: 'nobody' });

    expect(await Promise.all(chats.map((chat) => refusal(say(ana, chat, 'Hi'))))).toEqual([
      'conversation-closed',
      'conversation-closed',
      undefined,
    ]);
  });

  it('leaves out someone who is blocked, whose words in a group are hidden', async () => {
    const { ana, bruno, teacher } = await startCommunity();
    const [chat, all] = [await direct(ana, bruno), await group(teacher, [ana, bruno])];
    const block = (isBlocked) => ana.call('PUT /me/blocks', { body: { personId: bruno.id, isBlocked } });
    await say(ana, chat, 'Hi');
    await block(true);
    await say(bruno, all, 'Boo');

    expect([await refusal(say(bruno, chat, 'Hi')), await refusal(group(bruno, [ana]))]).toEqual([
      'conversation-closed',
      'recipient-not-found',
    ]);
    expect([
      await textsOf(ana, all),
      await unreadOf(ana),
      await inboxOf(ana, /message/),
      await textsOf(teacher, all),
    ]).toEqual([[], 0, [], ['Boo']]);
    await block(false);
    expect(await textsOf(ana, all)).toEqual(['Boo']);
  });
});

describe('a group', () => {
  it('shows a newcomer nothing earlier, passes to another when its owner leaves, and ends with the last', async () => {
    const { ana, bruno, teacher, stored } = await startCommunity();
    const us = await group(ana, [teacher]);
    await say(ana, us, 'Before');
    expect(await refusal(teacher.on('PATCH /conversations/:id', us, { name: 'Mine' }))).toBe('forbidden');

    await ana.on('DELETE /conversations/:id/membership', us);
    await teacher.on('PATCH /conversations/:id', us, { add: [bruno.id] });
    await say(teacher, us, 'After');
    expect([await textsOf(bruno, us), await refusal(textsOf(ana, us))]).toEqual([['After'], 'conversation-not-found']);

    for (const client of [teacher, bruno]) await client.on('DELETE /conversations/:id/membership', us);
    expect(await stored('messages')).toEqual([]);
  });

  it('for study needs a level, and shares materials', async () => {
    const { ana, bruno, teacher } = await startCommunity();
    expect(await refusal(group(ana, [bruno], 'study'))).toBe('level-too-low');

    const us = await group(teacher, [ana, bruno], 'study');
    await ana.on('PUT /conversations/:id/materials', us, {
      materialId: (await addMaterial(teacher)).id,
      isShared: true,
    });
    expect((await bruno.on('GET /conversations/:id/materials', us)).items).toMatchObject([{ title: 'Notes' }]);
  });
});
