import { expect, it } from 'vitest';
import { fuzz, mutatedText } from '#test/fuzz';
import { CODE_BYTES, codeFrom, readCode, showCode } from './typed-code';

const CODE = codeFrom(Uint8Array.from({ length: CODE_BYTES }, (_, place) => 7 * place));

it("reads a document's or a pass's code in its one spelling, or not at all", () =>
  fuzz({
    inputs: mutatedText([showCode(CODE).toLowerCase(), `https://school.example/verify#${CODE}`]),
    parse: readCode,
    check(code) {
      expect(code).toMatch(/^[\dA-HJKMNP-TV-Z]{16}$/);
      expect(readCode(showCode(code))).toBe(code);
    },
  }));
