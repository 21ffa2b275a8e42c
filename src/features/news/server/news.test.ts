import iconv from 'iconv-lite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { commandLineActor } from '#features/sites/server';
import { CHANNEL, fresh, rss, startPublisher } from '#test/campus';
import { startCommunity } from '#test/community';
import { inboxOf } from '#test/school';
import { refusal } from '#test/server';
import { refreshNews } from './feeds';
import { readFeed } from './read-feed';

describe('a feed', () => {
  it.each([
    ['utf-8', (text) => Buffer.from(text)],
    ['declared Latin-1', (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1')],
    ['UTF-16', (text) => iconv.encode(text, 'utf-16', { addBOM: true })],
    ['UTF-8 twice over', (text) => Buffer.from(Buffer.from(text).toString('latin1'))],
    ['UTF-8 read as Windows-1252', (text) => Buffer.from(iconv.decode(Buffer.from(text), 'windows-1252'))],
  ])('reads the same in %s', (_name, encode) => {
    expect(readFeed(encode(rss('<title>AÑO &amp; día</title>'))).items).toMatchObject([{ name: 'AÑO & día' }]);
  });

  it('keeps words and web addresses, and nothing that could run or track', () => {
    const html = `<p onclick="x()">One<script>alert(1)</script></p><a href="javascript:x()">Two</a> <a href="/more">Three</a><img src="p.gif" width="1"><img src="a.jpg" alt="A">`;
    const [item] = readFeed(
      Buffer.from(
        rss(
          `<title>007</title><link>https://uni.example/n/1</link><description><![CDATA[${html}]]></description><enclosure url="https://uni.example/v.mp4" type="video/mp4"/>`,
        ),
      ),
    ).items;

    expect(item).toMatchObject({ name: '007', text: 'One\n\nTwo Three' });
    expect(item.links.map(({ kind, url }) => `${kind} ${url}`)).toEqual([
      'page https://uni.example/n/1',
      'video https://uni.example/v.mp4',
      'page https://uni.example/more',
      'picture https://uni.example/n/a.jpg',
    ]);
  });

  it('in Atom keeps plain text as it is', () => {
    const atom =
      '<feed xmlns="http://www.w3.org/2005/Atom"><title>T</title><entry><id>1</id><title>a &lt;b&gt; c</title><updated>2026-03-01T10:00:00+01:00</updated></entry></feed>';

    expect(readFeed(Buffer.from(atom)).items).toMatchObject([
      { name: 'a <b> c', publishedAt: '2026-03-01T09:00:00.000Z' },
    ]);
  });
});

it('follows a feed, tells its followers, and when it breaks keeps its items and tells the administrator once', async () => {
  const { admin, ana, bruno, context } = await startCommunity();
  const [publisher, channel] = [await startPublisher('<html>Moved</html>'), fresh()];
  const save = () => refusal(admin.on('PUT /news-channels/:id', channel, { ...CHANNEL, url: publisher.origin }));
  const refresh = async () => refreshNews(context, await commandLineActor(context));
  const titles = async () => (await ana.call('GET /news')).items.map(({ name }) => name).sort();
  onTestFinished(publisher.stop);
  onTestFinished(() => vi.unstubAllEnvs());

  expect(await save()).toBe('address-private');
  vi.stubEnv('ADSUM_PRIVATE_ORIGINS', publisher.origin);
  expect(await save()).toBe('feed-unreadable');
  publisher.body = rss('<guid>1</guid><title>One</title>');
  await save();

  await ana.on('PUT /news-channels/:id/following', channel, { isFollowed: true });
  await admin.on('DELETE /news/:id', (await admin.call('GET /news')).items[0]);
  publisher.body = rss('<guid>1</guid><title>One</title><description>Changed</description>', '<title>Two</title>');
  await refresh();
  await refresh();
  expect([await titles(), await inboxOf(ana, /College/), await inboxOf(bruno, /College/)]).toMatchObject([
    ['Two'],
    [{ body: 'Two' }],
    [],
  ]);

  publisher.answer = (_request, response) => response.writeHead(500).end();
  await refresh();
  await refresh();
  expect([await titles(), (await inboxOf(admin, /cannot be read/)).length]).toEqual([['Two'], 1]);
  expect([(await admin.call('GET /news')).channels, (await ana.call('GET /news')).channels]).toMatchObject([
    [{ failure: { code: 'address-failed' } }],
    [{ url: '', failure: null }],
  ]);
});
