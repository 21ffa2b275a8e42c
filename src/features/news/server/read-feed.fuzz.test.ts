import { expect, it } from 'vitest';
import { fuzz, INSTANT, mutatedText } from '#test/fuzz';
import { readFeed } from './read-feed';

const FEEDS = [
  `<rss version="2.0"><channel><title>News</title><item><title>Open day</title><link>https://school.example/1</link>
   <pubDate>Mon, 02 Mar 2026 09:00:00 GMT</pubDate><enclosure url="/a.jpg" type="image/jpeg"/>
   <description><![CDATA[<p>Come <a href="/map">in</a></p>]]></description></item></channel></rss>`,
  `<feed xmlns="http://www.w3.org/2005/Atom"><title>News</title><entry><id>1</id><title type="html">A &amp;amp; B</title>
   <link href="https://school.example/1"/><updated>2026-03-02T09:00:00Z</updated><summary>Soon</summary></entry></feed>`,
];

it('reads any feed as short items with web links only, or refuses it', () =>
  fuzz({
    inputs: mutatedText(FEEDS, ['javascript', '<script>', '&#0;', '<![CDATA[', '<title>']),
    parse: (text) => readFeed(Buffer.from(text)),
    check({ items }) {
      for (const { key, name, publishedAt, links } of items) {
        expect(key).toBeTypeOf('string');
        expect(name).toMatch(/^.{1,300}$/);
        if (publishedAt) expect(publishedAt).toMatch(INSTANT);
        expect(links.filter(({ url }) => !/^https?:\/\//.test(url))).toEqual([]);
      }
    },
    runs: 200,
  }));

it("reads only the start of a feed's endless title", () => {
  const text = FEEDS[0].replace('News', `<![CDATA[News${'<i></i>'.repeat(30_000)} at last]]>`);

  expect(readFeed(Buffer.from(text)).title).toBe('News');
});
