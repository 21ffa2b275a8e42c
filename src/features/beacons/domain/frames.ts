import { bytesToHex } from '@noble/hashes/utils.js';
import { type Owned, ownedData } from '#core/advertisement';

const APPLE = 0x004c;
const EDDYSTONE = 0xfeaa;

export interface Frame {
  format: 'ibeacon' | 'altbeacon' | 'eddystone-uid' | 'eddystone-eid';
  /** `UUID:major:minor`, `namespace:instance`, or an ephemeral id. */
  identity: string;
  /** What it says its signal is: at 1 m, or for Eddystone at none. */
  txPower: number;
}

function viewOf(data: Uint8Array): DataView {
  return new DataView(data.buffer, data.byteOffset, data.length);
}

/** iBeacon and AltBeacon differ only in their first two bytes, and in whose they may be. */
function companyFrame({ owner, data }: Owned): Frame | undefined {
  if (data.length < 23) return undefined;

  const view = viewOf(data);
  const isAlt = view.getUint16(0) === 0xbeac;
  if (!isAlt && (owner !== APPLE || view.getUint16(0) !== 0x0215)) return undefined;

  const uuid = bytesToHex(data.subarray(2, 18)).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

  return {
    format: isAlt ? 'altbeacon' : 'ibeacon',
    identity: [uuid, view.getUint16(18), view.getUint16(20)].join(':'),
    txPower: view.getInt8(22),
  };
}

function eddystoneFrame({ owner, data }: Owned): Frame | undefined {
  if (owner !== EDDYSTONE || data.length < 10) return undefined;

  const hex = (from: number, to: number): string => bytesToHex(data.subarray(from, to));
  const txPower = viewOf(data).getInt8(1);
  if (data[0] === 0x30) return { format: 'eddystone-eid', identity: hex(2, 10), txPower };

  return data[0] === 0x00 && data.length >= 18
    ? { format: 'eddystone-uid', identity: `${hex(2, 12)}:${hex(12, 18)}`, txPower }
    : undefined;
}

export function decodeBeacon(bytes: Uint8Array): Frame | undefined {
  return [...ownedData(bytes, 'company').map(companyFrame), ...ownedData(bytes, 'service').map(eddystoneFrame)].find(
    Boolean,
  );
}
