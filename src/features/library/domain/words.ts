import { unique } from '#core/collections';
import { fold } from '#core/text';

const LONGEST = 30;

/** Chinese and Japanese put no spaces between words, so each of their characters counts as one. */
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/gu;

/** What is indexed and searched for, in the order of first appearance. */
export function wordsOf(text: string): string[] {
  const words =
    fold(text)
      .replace(UNSPACED, ' $& ')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

  return unique(words.map((word) => [...word].slice(0, LONGEST).join('')));
}
