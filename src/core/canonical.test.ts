import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CanonicalText, canonicalJson } from './canonical';

it('sorts keys as text, and leaves out what is undefined', () => {
  const value = { b: [1, null, { d: true, c: '' }], 9: 0, 10: new CanonicalText('{"x":1}'), a: undefined };

  expect(canonicalJson(value)).toBe('{"10":{"x":1},"9":0,"b":[1,null,{"c":"","d":true}]}');
});

it('writes any text as JSON does, as a key and as a value', () => {
  const unit = fc.constantFrom(...'a1 -.:"\\/\n\0é😀', '\ud800');

  fc.assert(
    fc.property(fc.string({ unit, maxLength: 4 }), (text) => {
      expect(canonicalJson({ [text]: text })).toBe(JSON.stringify({ [text]: text }));
    }),
    { seed: 1, numRuns: 500 },
  );
});
