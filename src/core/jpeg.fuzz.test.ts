import { expect, it } from 'vitest';
import { fuzz, mutatedBytes } from '#test/fuzz';
import { stripMetadata } from './jpeg';

const SEGMENTS = {
  jfif: 'ffe000104a46494600010100000100010000',
  exif: 'ffe1000a4578696600004d4d',
  frame: 'ffc0000b080001000101011100',
  scan: `ffda0008010100003f00${'12ff0034ffd056'.repeat(8)}`,
};
const PICTURE = Buffer.from(`ffd8${Object.values(SEGMENTS).join('')}ffd9`, 'hex');

it('makes of any bytes nothing, or a picture that is no larger and has nothing left to strip', () =>
  fuzz({
    inputs: mutatedBytes([PICTURE], ['\xff\xd9', '\xff\xda', '\xff\xe1\xff\xff', '\xff\xfe\0\x02']),
    parse: stripMetadata,
    check(picture, input) {
      expect(picture.length).toBeLessThanOrEqual(input.length);
      expect(stripMetadata(picture)).toEqual(picture);
    },
  }));
