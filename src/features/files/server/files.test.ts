import { randomBytes } from 'node:crypto';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { startCommunity, upload } from '#test/community';
import { refusal } from '#test/server';
import { DEFAULT_FILE_LIMITS, MEGABYTE } from '../domain';
import { deleteLooseFiles } from './holding';
import { readUsage } from './quota';

const post = (client, ofClass, ...fileIds) => client.on('POST /classes/:id/posts', ofClass, { text: 'See', fileIds });
const bytesOf = async (file) => Buffer.from(await file.arrayBuffer());

describe('a file', () => {
  it('goes up in parts, comes back whole with its length, and is in its owner’s export', async () => {
    const { ana, bruno, bio, context } = await startCommunity();
    const bytes = randomBytes(2.5 * MEGABYTE);
    const id = await upload(ana, bytes, '../a/b.bin');
    await post(ana, bio, id);

    const response = await bruno.fetch(`/api/v1/files/${id}`);
    expect(response.headers.get('content-length')).toBe(String(bytes.length));
    expect((await bytesOf(response)).equals(bytes)).toBe(true);
    expect(await context.files.list()).toHaveLength(3);

    const exported = unzipSync(await bytesOf(await ana.on('GET /people/:id/data', ana)));
    expect(bytes.equals(exported[`files/${id} .._a_b.bin`])).toBe(true);
  });

  it('is only ever served as bytes to save', async () => {
    const { ana } = await startCommunity();
    const { headers } = await ana.fetch(
      `/api/v1/files/${await upload(ana, '<script>alert(1)</script>', 'a"\r\n.html')}`,
    );

    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment; filename="a_ \.html"/),
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringContaining("default-src 'none'"),
      'cache-control': 'no-store',
    });
  });

  it('takes its parts in order and once, and can’t be used before the last', async () => {
    const { ana, bio } = await startCommunity();
    const file = await ana.call('POST /files', { body: { name: 'a', size: MEGABYTE + 2 } });
    const send = (part, content) => refusal(ana.on('PUT /files/:id', file, new Blob([content]), { part }));

    expect([await send(1, 'ab'), await send(0, 'short')]).toEqual(['file-part-wrong', 'file-part-wrong']);
    await send(0, Buffer.alloc(MEGABYTE));
    expect(await refusal(post(ana, bio, file.id))).toBe('file-unfinished');
    expect([await send(1, 'ab'), await send(1, 'xy'), await send(2, '')]).toEqual([
      undefined,
      undefined,
      'file-part-wrong',
    ]);
    expect((await (await ana.on('GET /files/:id', file)).text()).slice(-2)).toBe('ab');
  });

  it('is authorised at each download, and can’t be claimed by someone else', async () => {
    const { admin, ana, bruno, otto, bio, che, teacher } = await startCommunity();
    const file = { id: await upload(ana) };
    const get = (client) => refusal(client.on('GET /files/:id', file));

    expect([await get(bruno), await get(admin), await refusal(post(bruno, bio, file.id))]).toEqual(
      Array(3).fill('file-not-found'),
    );
    const posted = await post(ana, bio, file.id);
    expect([await get(bruno), await get(otto), await refusal(post(otto, che, file.id))]).toEqual([
      undefined,
      'file-not-found',
      'file-not-found',
    ]);

    await teacher.on('PUT /posts/:id/removed', posted, { removed: true });
    expect(await get(bruno)).toBe('file-not-found');
    await teacher.on('PUT /posts/:id/removed', posted, { removed: false });
    expect(await get(bruno)).toBeUndefined();
  });

  it('is refused past a limit before a byte is sent, and frees its space when it is removed', async () => {
    const { admin, ana, bio, context, pass } = await startCommunity();
    const begin = (size) => refusal(ana.call('POST /files', { body: { name: 'a', size } }));
    await admin.call('PUT /file-limits', { body: { ...DEFAULT_FILE_LIMITS, fileMegabytes: 1, studentMegabytes: 1 } });
    const fill = async () => post(ana, bio, await upload(ana, Buffer.alloc(MEGABYTE)));

    const first = await fill();
    expect([await begin(0), await begin(MEGABYTE + 1), await begin(1)]).toEqual([
      'file-empty',
      'file-too-large',
      'file-quota',
    ]);

    await ana.on('PUT /posts/:id/removed', first, { removed: true });
    await ana.on('PUT /posts/:id/removed', await fill(), { removed: true });
    expect(await begin(1)).toBe('file-quota-waiting');

    await deleteLooseFiles(context);
    expect(await context.files.list()).toHaveLength(2);
    pass(24 * 60 + 1);
    await deleteLooseFiles(context);
    await fill();
    pass(25 * 60);
    await deleteLooseFiles(context);
    expect(await context.files.list()).toHaveLength(1);

    pass(365 * 24 * 60);
    expect((await readUsage(context, { ...ana, site: { id: '' } })).usedBytes).toBe(0);
  });
});
