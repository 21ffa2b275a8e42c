import { expect, it } from 'vitest';
import { iBeaconBytes, structure } from '#test/air';
import { fuzz, mutatedBytes } from '#test/fuzz';
import { decodeBeacon } from './frames';

const ID = '00112233445566778899aabbccddeeff';
const FRAMES = [
  iBeaconBytes(ID, 258, 65_535),
  structure(0xff, '5900beac', ID, '00070008bf00'),
  structure(0x16, 'aafe00ec', ID),
  structure(0x16, 'aafe30ec', ID.slice(0, 16)),
];

const NUMBERED = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}:\d{1,5}:\d{1,5}$/;
const IDENTITIES = {
  ibeacon: NUMBERED,
  altbeacon: NUMBERED,
  'eddystone-uid': /^[\da-f]{20}:[\da-f]{12}$/,
  'eddystone-eid': /^[\da-f]{16}$/,
};

it('decodes any advertisement as a whole frame, or as none', () =>
  fuzz({
    inputs: mutatedBytes(FRAMES, ['\x0b', '\x0c', '\x14', '\x19']),
    parse: decodeBeacon,
    check({ format, identity, txPower }) {
      expect(identity).toMatch(IDENTITIES[format]);
      expect(Math.abs(txPower)).toBeLessThanOrEqual(128);
    },
    runs: 2000,
  }));
