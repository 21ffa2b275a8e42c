import { createCipheriv } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { iBeaconBytes, structure } from '#test/air';
import { eidAt, findCounter } from './eid';
import { decodeBeacon } from './frames';
import { recogniser } from './hearing';
import { calibrate, smoother } from './signal';
import { typedIdentity } from './typed';

const UUID = '00112233-4455-6677-8899-aabbccddeeff';
const BARE = UUID.replaceAll('-', '');
const eddystone = (...parts) =>
  Buffer.concat([structure(0x03, 'aafe'), structure(0x16, 'aafe', ...parts), Buffer.alloc(9)]);

it.each([
  ['ibeacon', iBeaconBytes(UUID, 258, 65_535), `${UUID}:258:65535`, -59],
  ['altbeacon', structure(0xff, '5900beac', BARE, '00070008', 'bf00'), `${UUID}:7:8`, -65],
  ['eddystone-uid', eddystone('00ec', BARE), '00112233445566778899:aabbccddeeff', -20],
  ['eddystone-eid', eddystone('30ec', '0102030405060708'), '0102030405060708', -20],
])('decodes %s', (format, bytes, identity, txPower) => {
  expect(decodeBeacon(bytes)).toEqual({ format, identity, txPower });
});

it("takes no other company's data for an iBeacon, nor telemetry or a frame that is cut short", () => {
  const others = [
    structure(0xff, '59000215', BARE, '00010002c5'),
    eddystone('2000', BARE),
    iBeaconBytes(UUID, 1, 2).subarray(0, -1),
  ];

  expect(others.map(decodeBeacon)).toEqual([undefined, undefined, undefined]);
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 62, size: 'max' }), (bytes) => decodeBeacon(bytes) === undefined),
    { seed: 8, numRuns: 2000 },
  );
});

const SECRET = { key: BARE, exponent: 10 };

it("computes an ephemeral id as the specification does, by Node's own AES", () => {
  const aes = (key, hex) => createCipheriv('aes-128-ecb', key, null).update(Buffer.from(hex.padStart(32, '0'), 'hex'));

  expect(eidAt(SECRET, 0x0123_4567)).toBe(
    aes(aes(Buffer.from(BARE, 'hex'), 'ff00000123'), '0a01234400').toString('hex', 0, 8),
  );
});

it('follows an ephemeral beacon for a year from one sighting, though its clock drifts', () => {
  const [counter, year] = [5_000_000, 365 * 86_400];
  const ephemeral = {
    ...SECRET,
    startedAt: new Date(-1000 * findCounter(SECRET, eidAt(SECRET, counter))).toISOString(),
    pairedAt: new Date(0).toISOString(),
  };
  const isKnown = (seconds) =>
    recogniser([{ identity: null, ephemeral }], 1000 * year)({ bytes: eddystone('30ec', eidAt(SECRET, seconds)) }) !==
    undefined;

  expect([counter + year - 1800, counter + year + 1800, counter + year - 86_400].map(isKnown)).toEqual([
    true,
    true,
    false,
  ]);
});

it('reads an id as people type it', () => {
  expect(typedIdentity(` {${BARE.toUpperCase()}} `, '007', '0x10')).toBe(`${UUID}:7:16`);
  for (const typed of [
    [BARE.slice(1), '1', '1'],
    [BARE, '65536', '1'],
    [BARE, '1', ''],
  ])
    expect(() => typedIdentity(...typed)).toThrow(/32 hexadecimal/);
});

it('smooths over a leap, an invalid reading and one weak burst, and not over silence', () => {
  const smooth = smoother();

  expect([[-70, -40, -71, 127], [-72], [-95, -96], []].map((readings) => smooth(readings))).toEqual([
    -70,
    -70,
    -72,
    undefined,
  ]);
});

it('calibrates to the lowest minimum that parts inside from outside without losing the room, and says how well', () => {
  expect(calibrate([-60, -70, -74], [-77, -90])).toEqual({ minimumRssi: -76, inside: 1, outside: 0 });
  expect(calibrate([-60, -70, -74], [-Infinity])).toMatchObject({ minimumRssi: -80 });
  expect(calibrate([-60, -62, -64, -70], [-61, -66, -68, -72])).toEqual({
    minimumRssi: -71,
    inside: 1,
    outside: 0.75,
  });
});
