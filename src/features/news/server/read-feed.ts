import { isUtf8 } from 'node:buffer';
import { parseFeed } from 'feedsmith';
import iconv from 'iconv-lite';
import { clipped, clippedParagraphs } from '#core/fields';
import type { Instant } from '#core/time';
import { decodeText } from '#platform/server/tables';
import { type NewsLink, newsProblem } from '../domain';
import { plainHtml } from './plain-html';

type Parsed = ReturnType<typeof parseFeed<string>>;

interface Attachment {
  url?: string;
  type?: string;
}

/** What the formats have in common. Titles and bodies are HTML. */
interface Written {
  key?: string;
  title?: string;
  body?: string;
  url?: string;
  date?: string;
  attachments: Attachment[];
}

export interface FeedItem {
  key: string;
  name: string;
  text: string;
  publishedAt: Instant | undefined;
  links: NewsLink[];
}

const MOST_ITEMS = 200;
const LONGEST_HTML = 200_000;

function atomHtml(text?: { value?: string; type?: string }): string | undefined {
  return /html/.test(text?.type ?? '')
    ? text?.value
    : text?.value?.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');
}

function mediaOf(media?: { contents?: (Attachment & { medium?: string })[]; thumbnails?: Attachment[] }): Attachment[] {
  const contents = (media?.contents ?? []).map(({ url, type, medium }) => ({ url, type: type ?? medium }));

  return contents.length > 0
    ? contents
    : (media?.thumbnails ?? []).slice(0, 1).map(({ url }) => ({ url, type: 'image' }));
}

function itemsOf({ format, feed }: Parsed): Written[] {
  if (format === 'atom')
    return (feed.entries ?? []).map(({ id, title, content, summary, links = [], published, updated, media }) => ({
      ...{ key: id, title: atomHtml(title), body: atomHtml(content) ?? atomHtml(summary), date: published ?? updated },
      url: links.find(({ rel = 'alternate' }) => rel === 'alternate')?.href,
      attachments: [
        ...links.filter(({ rel }) => rel === 'enclosure').map(({ href, type }) => ({ url: href, type })),
        ...mediaOf(media ?? undefined),
      ],
    }));
  if (format === 'json') throw newsProblem('feed-unreadable');

  return (feed.items ?? []).map((item) => ({
    ...{ title: item.title, body: item.content?.encoded ?? item.description, url: item.link },
    key: 'guid' in item ? item.guid?.value : undefined,
    date: ('pubDate' in item && item.pubDate) || item.dc?.dates?.[0],
    attachments: [...(('enclosures' in item && item.enclosures) || []), ...mediaOf(item.media)],
  }));
}

/** Only web addresses, made absolute, each once. */
function safeLinks(links: readonly NewsLink[], base?: string): NewsLink[] {
  const safe = new Map<string, NewsLink>();
  const from = base && URL.canParse(base) ? base : undefined;

  for (const { kind, url, label } of links) {
    const href = url && URL.canParse(url, from) ? new URL(url, from).href : '';
    if (/^https?:\/\/\S{1,1990}$/.test(href) && !safe.has(href))
      safe.set(href, { kind, url: href, label: clipped(label, 200) });
  }

  return [...safe.values()].slice(0, 20);
}

function kindOf({ type = '' }: Attachment): NewsLink['kind'] {
  if (type.startsWith('image')) return 'picture';

  return type.startsWith('video') ? 'video' : 'page';
}

function itemOf({ key, title = '', body = '', url = '', date = '', attachments }: Written, address?: string): FeedItem {
  const { text, links } = plainHtml(body.slice(0, LONGEST_HTML));
  const name = clipped(plainHtml(title.slice(0, LONGEST_HTML)).text || text, 300);
  const [page] = safeLinks([{ kind: 'page', url, label: '' }], address);
  const attached = attachments.map((one) => ({ kind: kindOf(one), url: one.url ?? '', label: '' }));

  return {
    ...{ key: key || url || `${date} ${name}`, name, text: clippedParagraphs(text, 20_000) },
    publishedAt: new Date(date).toJSON()?.match(/^(19|2[01]).*/)?.[0],
    links: safeLinks([...(page ? [page] : []), ...attached, ...links], page?.url ?? address),
  };
}

/** Publishers that read UTF-8 as Windows-1252 and encode it again send "Ã©" for "é". No real text has such pairs throughout. */
function unmangled(text: string): string {
  const western = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'windows-1252');
  const narrow = text.replace(/[\u0100-\ufffc]/g, (letter) =>
    western.includes(letter) ? String.fromCharCode(western.indexOf(letter)) : letter,
  );
  const bytes = Buffer.from(narrow, 'latin1');

  return /^[^\u0100-\uffff]*$/.test(narrow) && isUtf8(bytes) ? bytes.toString() : text;
}

function parse(file: Uint8Array): Parsed {
  try {
    return parseFeed(unmangled(decodeText(file).text).trim());
  } catch {
    throw newsProblem('feed-unreadable');
  }
}

/** RSS 0.9 to 2.0 and Atom. `address` is where it came from. */
export function readFeed(file: Uint8Array, address?: string): { title: string; items: FeedItem[] } {
  const parsed = parse(file);
  const title = parsed.format === 'atom' ? atomHtml(parsed.feed.title) : parsed.feed.title;
  const items = itemsOf(parsed)
    .slice(0, MOST_ITEMS)
    .map((item) => itemOf(item, address));

  // Some feeds give several items one link and no id.
  const keyed = items.map((item, place) =>
    items.findIndex(({ key }) => key === item.key) < place ? { ...item, key: `${item.key} ${item.name}` } : item,
  );

  return {
    title: clipped(plainHtml(title?.slice(0, LONGEST_HTML) ?? '').text, 120),
    items: keyed.filter(({ name }) => name),
  };
}
