import { expect, it } from 'vitest';
import { readDecimal } from './decimal';
import { clipped, line, paragraphs } from './fields';
import { fold, normalized } from './text';

// Sorting these takes `normalize` most of an hour.
const ACCENTS = '\u0301\u0316'.repeat(1_000_000);

it('composes ordinary text of any length as Unicode does', () => {
  const text = 'Nguye\u0302\u0303n क्षि ｶﾞ 👩‍👩‍👧 '.repeat(20);

  for (const form of ['NFC', 'NFKC', 'NFKD']) expect(normalized(text, form)).toBe(text.normalize(form));
});

it('ends a run of accents after 30, wherever text comes in', () => {
  expect(line(40).parse(`x${ACCENTS}y`)).toHaveLength(32);
  expect(paragraphs(40).parse(`x${ACCENTS}y`)).toHaveLength(32);
  expect(fold(`x${ACCENTS}y`)).toBe('xy');
  expect(fold('\u0301\uff9e'.repeat(1_000_000))).toBe('');
  expect(readDecimal(ACCENTS)).toBeUndefined();
});

it('reads a decimal with any number of zeros', () => {
  const zeros = '0'.repeat(2_000_000);

  expect([readDecimal(`1.5${zeros}`), readDecimal(`1.${zeros}5`)]).toEqual([1.5, undefined]);
});

it('leaves no gap where it drops half a character', () => {
  expect(clipped('Ana \ud800 Sol', 20)).toBe('Ana Sol');
});
