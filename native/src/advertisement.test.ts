import { expect, test } from 'vitest';
import { DESK } from '../../src/core/radio';
import { view } from '../test/fakes';
import { fromRanging, fromScan } from './advertisement';

const EDDYSTONE = '0000feaa-0000-1000-8000-00805f9b34fb';
const hexOf = ({ bytes }) => Buffer.from(bytes).toString('hex');
const heard = (parts) => fromScan({ device: { deviceId: 'a' }, ...parts });

test('the bytes that Android gives are kept', () => {
  expect(hexOf(heard({ rawAdvertisement: view('02010600'), localName: 'cached' }))).toBe('02010600');
});

test('the parts that iOS gives are joined as on the air', () => {
  expect(hexOf(heard({ uuids: [EDDYSTONE], serviceData: { [EDDYSTONE]: view('30e701') } }))).toBe(
    '0303aafe0616aafe30e701',
  );
  expect(hexOf(heard({ manufacturerData: { 280: view('beac01') } }))).toBe('06ff1801beac01');
  expect(hexOf(heard({ uuids: [DESK.service], localName: 'AB' }))).toBe('1107102f5d1e7a0c539b0b4f1c6d01a050ad03094142');
});

test('a ranged beacon becomes an iBeacon frame', () => {
  const beacon = fromRanging({ uuid: '00112233-4455-6677-8899-AABBCCDDEEFF', major: 258, minor: 65535, rssi: -70 });

  expect(hexOf(beacon)).toBe('1aff4c00021500112233445566778899aabbccddeeff0102ffffc5');
  expect(beacon.rssi).toBe(-70);
});
