import { hexStringToDataView, type ScanResult } from '@capacitor-community/bluetooth-le';
import type { Advertisement } from '../../src/core/radio';
import { bytesOf } from './bytes';
import type { RangedBeacon } from './own-plugin';

export const APPLE = 0x004c;
export const IBEACON_PREFIX = [0x02, 0x15];

const TYPES = { shortUuids: 0x03, longUuids: 0x07, name: 0x09, shortData: 0x16, longData: 0x21, company: 0xff };
const SHORT_UUID = /^0000([\da-f]{4})-0000-1000-8000-00805f9b34fb$/i;

/** Core Location withholds a beacon's calibrated power, so the customary figure takes its place. */
const POWER_AT_ONE_METRE = -59;

function structure(type: number, data: number[]): number[] {
  return data.length > 0 ? [data.length + 1, type, ...data] : [];
}

function hexBytes(uuid: string): number[] {
  return [...bytesOf(hexStringToDataView(uuid.replaceAll('-', '')))];
}

function uuidOnAir(uuid: string): number[] {
  return hexBytes(uuid.match(SHORT_UUID)?.[1] ?? uuid).reverse();
}

function companyData(company: number, data: number[]): number[] {
  return structure(TYPES.company, [company & 0xff, company >> 8, ...data]);
}

function joinParts({ uuids = [], serviceData = {}, manufacturerData = {}, localName = '' }: ScanResult): number[] {
  return [
    ...structure(TYPES.shortUuids, uuids.filter((uuid) => SHORT_UUID.test(uuid)).flatMap(uuidOnAir)),
    ...structure(TYPES.longUuids, uuids.filter((uuid) => !SHORT_UUID.test(uuid)).flatMap(uuidOnAir)),
    ...Object.entries(serviceData).flatMap(([uuid, data]) =>
      structure(SHORT_UUID.test(uuid) ? TYPES.shortData : TYPES.longData, [...uuidOnAir(uuid), ...bytesOf(data)]),
    ),
    ...Object.entries(manufacturerData).flatMap(([company, data]) => companyData(Number(company), [...bytesOf(data)])),
    ...structure(TYPES.name, [...new TextEncoder().encode(localName)]),
  ];
}

/** Android gives the bytes, followed by zeros. iOS gives only the parts. */
export function fromScan(result: ScanResult): Advertisement {
  const { device, rssi = 0, rawAdvertisement } = result;
  const bytes = rawAdvertisement ? bytesOf(rawAdvertisement) : Uint8Array.from(joinParts(result));

  return { deviceId: device.deviceId, rssi, bytes };
}

export function fromRanging({ uuid, major, minor, rssi }: RangedBeacon): Advertisement {
  const numbers = [major, minor].flatMap((number) => [number >> 8, number & 0xff]);
  const bytes = companyData(APPLE, [...IBEACON_PREFIX, ...hexBytes(uuid), ...numbers, POWER_AT_ONE_METRE]);

  return { deviceId: `${uuid.toLowerCase()}/${major}/${minor}`, rssi, bytes: Uint8Array.from(bytes) };
}
