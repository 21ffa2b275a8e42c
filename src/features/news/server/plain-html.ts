import { Parser } from 'htmlparser2';
import type { NewsLink } from '../domain';

const BLOCKS = /^(p|div|h[1-6]|ul|ol|table|tr|blockquote|pre|figure|section|article)$/;
const UNSHOWN = /^(script|style|noscript|template|svg|head)$/;
const MEDIA: Record<string, NewsLink['kind']> = { img: 'picture', video: 'video', source: 'video', iframe: 'page' };

/** No markup is kept, so there is none to get wrong: what is left is text, and addresses that the caller checks. */
export function plainHtml(html: string): { text: string; links: NewsLink[] } {
  const links: NewsLink[] = [];
  let [text, hidden] = ['', 0];
  let anchor: NewsLink | undefined;

  const parser = new Parser({
    onopentag(name, { href, src, alt = '', width, height }) {
      const kind = Object.hasOwn(MEDIA, name) && MEDIA[name];
      const isTracker = [width, height].some((size) => size === '0' || size === '1');

      if (UNSHOWN.test(name)) hidden++;
      if (hidden > 0) return;

      if (BLOCKS.test(name)) text += '\n\n';
      if (name === 'br' || name === 'li') text += name === 'li' ? '\n• ' : '\n';
      if (name === 'td') text += ' ';
      if (kind && src && !isTracker) links.push({ kind, url: src, label: alt });
      if (name !== 'a' || !href) return;

      anchor = { kind: 'page', url: href, label: '' };
      links.push(anchor);
    },
    ontext(words) {
      if (hidden > 0) return;

      text += words.replace(/\s+/g, ' ');
      if (anchor) anchor.label += words;
    },
    onclosetag(name) {
      if (UNSHOWN.test(name)) hidden--;
      if (BLOCKS.test(name)) text += '\n\n';
      if (name === 'a') anchor = undefined;
    },
  });
  parser.end(html);

  return {
    text: text
      .replace(/ +/g, ' ')
      .replace(/ ?\n ?/g, '\n')
      .replace(/\n{3,}/g, '\n\n')
      .trim(),
    links,
  };
}
