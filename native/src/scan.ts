import type { ScanResult } from '@capacitor-community/bluetooth-le';
import type { Advertisement, Radio, Wanted } from '../../src/core/radio';
import type { Shell } from '../../src/core/shell';
import { fromRanging, fromScan } from './advertisement';
import type { Bluetooth } from './bluetooth';
import { throwNamed } from './errors';
import type { OwnPlugin } from './own-plugin';
import { altBeaconCompany, kindOf, scanOptions, USUAL_ALTBEACON_COMPANY } from './scan-filters';
import { paceScans } from './scan-pace';
import { onAbort } from './signals';
import { takeTurns } from './turns';

interface Scan {
  wanted: Wanted;
  onHeard(advertisement: Advertisement): void;
}

/** The plugin has one scan at a time, so all callers share one that covers what they want. */
export function createScan(bluetooth: Bluetooth, own: OwnPlugin, platform: Shell['platform']): Radio['scan'] {
  const { client } = bluetooth;
  const scans = new Set<Scan>();
  const altBeaconCompanies = new Set([USUAL_ALTBEACON_COMPANY]);
  const inTurn = takeTurns();
  const pace = paceScans();
  let running = '';
  let ranged = '';

  function deliver(kind: Wanted['kind'], advertisement: Advertisement): void {
    for (const { wanted, onHeard } of scans) if (wanted.kind === kind) onHeard(advertisement);
  }

  function onResult(result: ScanResult): void {
    const kind = kindOf(result);
    const company = altBeaconCompany(result);

    if (company !== undefined) altBeaconCompanies.add(company);
    if (kind) deliver(kind, fromScan(result));
  }

  async function tuneScan(): Promise<void> {
    const kinds = Array.from(scans, ({ wanted }) => wanted.kind);
    const isVisible = document.visibilityState === 'visible';
    const options = kinds.length > 0 && scanOptions(kinds, { platform, isVisible, altBeaconCompanies });
    const next = options ? JSON.stringify(options) : '';
    if (next === running) return;

    if (options && platform === 'android') await pace();
    running = '';
    await client.stopLEScan();
    if (options) await client.requestLEScan(options, onResult);
    running = next;
  }

  async function tuneRanging(): Promise<void> {
    const named = [...scans].flatMap(({ wanted }) => (wanted.kind === 'beacons' ? wanted.uuids : []));
    const uuids = [...new Set(named.map((uuid) => uuid.toLowerCase()))].sort();
    if (platform !== 'ios' || uuids.join() === ranged) return;

    await own.rangeBeacons({ uuids });
    ranged = uuids.join();
  }

  function tune(): Promise<void> {
    return inTurn(() => tuneScan().then(tuneRanging));
  }

  function retune(): void {
    tune().catch(console.error);
  }

  void own.addListener('beaconRanged', (beacon) => deliver('beacons', fromRanging(beacon)));
  document.addEventListener('visibilitychange', retune);
  bluetooth.onSwitched((isOn) => {
    // Switching off ends the system's scan.
    if (isOn && running) running = 'lost';
    if (isOn) retune();
  });

  return async (wanted, onHeard, signal) => {
    const scan = { wanted, onHeard };

    function stop(): void {
      if (scans.delete(scan)) retune();
    }

    try {
      await bluetooth.ready();
      // Without location, Android would scan and report nothing.
      if (platform === 'android' && !(await client.isLocationEnabled()))
        throw new DOMException('Location is off.', 'NotAllowedError');
      if (signal.aborted) return;

      scans.add(scan);
      onAbort(signal, stop);
      await tune();
    } catch (error) {
      stop();
      throwNamed(error);
    }
  };
}
