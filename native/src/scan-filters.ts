import {
  numberToUUID,
  type RequestBleDeviceOptions,
  ScanMode,
  type ScanResult,
} from '@capacitor-community/bluetooth-le';
import { DESK, type Wanted } from '../../src/core/radio';
import type { Shell } from '../../src/core/shell';
import { APPLE, IBEACON_PREFIX } from './advertisement';
import { bytesOf } from './bytes';

const EDDYSTONE = numberToUUID(0xfeaa);
const ALTBEACON_PREFIX = [0xbe, 0xac];

/** An AltBeacon may carry any company's id. Most carry that of the format's author. */
export const USUAL_ALTBEACON_COMPANY = 0x0118;

interface Situation {
  platform: Shell['platform'];
  isVisible: boolean;
  altBeaconCompanies: Iterable<number>;
}

function startsWith(data: DataView | undefined, prefix: number[]): boolean {
  return data !== undefined && prefix.every((byte, place) => bytesOf(data)[place] === byte);
}

export function altBeaconCompany({ manufacturerData = {} }: ScanResult): number | undefined {
  return Object.keys(manufacturerData)
    .map(Number)
    .find((company) => startsWith(manufacturerData[company], ALTBEACON_PREFIX));
}

export function kindOf(result: ScanResult): Wanted['kind'] | undefined {
  if (result.uuids?.includes(DESK.service)) return 'desks';

  const isBeacon =
    result.serviceData?.[EDDYSTONE] ||
    startsWith(result.manufacturerData?.[APPLE], IBEACON_PREFIX) ||
    altBeaconCompany(result) !== undefined;

  return isBeacon ? 'beacons' : undefined;
}

/** Both systems suspend a scan without filters when the app is out of sight, yet only such a scan finds every AltBeacon. */
export function scanOptions(kinds: Wanted['kind'][], situation: Situation): RequestBleDeviceOptions {
  const always = { allowDuplicates: true, scanMode: ScanMode.SCAN_MODE_LOW_LATENCY };
  if (!kinds.includes('beacons')) return { ...always, services: [DESK.service] };
  if (situation.isVisible) return always;

  // A result must pass any one filter on Android, but every sort of filter on iOS.
  const services = kinds.includes('desks') ? [DESK.service, EDDYSTONE] : [EDDYSTONE];
  if (situation.platform === 'ios') return { ...always, services };

  const manufacturerData = [
    { companyIdentifier: APPLE, dataPrefix: Uint8Array.from(IBEACON_PREFIX) },
    ...Array.from(situation.altBeaconCompanies, (companyIdentifier) => ({
      companyIdentifier,
      dataPrefix: Uint8Array.from(ALTBEACON_PREFIX),
    })),
  ];

  return { ...always, services, manufacturerData };
}
