import fc from 'fast-check';
import { expect, it } from 'vitest';
import { automaticMarks, readNumber } from './marking';
import { optionOrder } from './shuffle';

const ask = (type, correct, more) => ({
  type,
  marks: 3,
  number: null,
  tolerance: 0,
  options: correct.map((key) => ({ text: String(key), isCorrect: !!key })),
  ...more,
});
const typed = (question, text) => automaticMarks(question, { chosen: [], typed: text });

it.each([
  ['2,5', 2.5],
  [' −3 / 4', -0.75],
  ['６.０２e2', 602],
  ['1 000', 1000],
  ...['', '1/0', '1/2/3', '0x10', '5 kg', '1,000.5', 'Infinity'].map((text) => [text, undefined]),
])('reads %j as %s', (text, number) => {
  expect(readNumber(text)).toBe(number);
});

it('takes a number at the very edge of its tolerance, and no blank for zero', () => {
  const near = ask('number', [], { number: 0.3, tolerance: 0.1 });

  expect(['0.4', '0.2', '0.4001'].map((text) => typed(near, text))).toEqual([3, 3, 0]);
  expect(typed(ask('number', [], { number: 0 }), '')).toBe(0);
  expect(typed(ask('number', [], { number: 1.6e-19 }), '0')).toBe(0);
});

it('is blind to case and spacing in a short answer, and not to accents', () => {
  expect(['  L’ÉTÉ  indien.', "l'ete indien", ''].map((text) => typed(ask('short', ["l'été indien"]), text))).toEqual([
    3, 0, 0,
  ]);
});

it('gives part of the marks for part of a multiple choice, and none for ticking everything', () => {
  const marks = (type, chosen) => automaticMarks(ask(type, [1, type === 'multiple', 0, 0, 0]), { chosen, typed: '' });

  expect([[0, 1], [0], [0, 1, 2], [2], [0, 1, 2, 3, 4]].map((chosen) => marks('multiple', chosen))).toEqual([
    3, 1.5, 2, 0, 0,
  ]);
  expect([[0], [0, 1]].map((chosen) => marks('single', chosen))).toEqual([3, 0]);
});

it('shuffles into an order that holds each option once', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), fc.nat(99), (seed, place) => {
      expect(optionOrder(ask('single', [1, 0, 0, 0]), place, seed).sort()).toEqual([0, 1, 2, 3]);
    }),
    { seed: 11 },
  );
});
