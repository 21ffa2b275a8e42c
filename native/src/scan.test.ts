import { afterEach, expect, test, vi } from 'vitest';
import { DESK } from '../../src/core/radio';
import { fakeBluetooth, fakeOwnPlugin, fakePage, refusal, settled, view } from '../test/fakes';
import { createScan } from './scan';

const UUID = '00112233-4455-6677-8899-aabbccddeeff';
const DESKS = { kind: 'desks' };
const BEACONS = { kind: 'beacons', uuids: [UUID] };

function setUp(platform = 'android') {
  const page = fakePage();
  const own = fakeOwnPlugin();
  const { ble, bluetooth } = fakeBluetooth();
  const scan = createScan(bluetooth, own, platform);

  async function start(wanted) {
    const heard = [];
    const control = new AbortController();
    await scan(wanted, ({ deviceId }) => heard.push(deviceId), control.signal);

    return { heard, stop: () => settled(control.abort()) };
  }

  return { page, own, ble, start };
}

afterEach(() => vi.useRealTimers());

test('scans share the radio, each hears its own kind, and the last one switches it off', async () => {
  const { ble, start } = setUp();
  const [desks, beacons] = await Promise.all([start(DESKS), start(BEACONS)]);

  ble.scan.hear({ device: { deviceId: 'desk' }, uuids: [DESK.service] });
  ble.scan.hear({ device: { deviceId: 'beacon' }, manufacturerData: { 76: view('021500') } });
  ble.scan.hear({ device: { deviceId: 'earphones' }, manufacturerData: { 76: view('0719') } });
  expect([desks.heard, beacons.heard]).toEqual([['desk'], ['beacon']]);

  await beacons.stop();
  expect(ble.scan.options.services).toEqual([DESK.service]);
  await desks.stop();
  expect(ble.scan).toBeUndefined();
});

test('a second scan for the same thing does not restart the radio', async () => {
  const { ble, start } = setUp();
  await start(DESKS);
  await (await start(DESKS)).stop();

  expect(ble.starts).toBe(1);
  expect(ble.scan).toBeDefined();
});

test('out of sight it filters, also for an AltBeacon’s company that it has heard', async () => {
  const { ble, page, start } = setUp();
  await start(BEACONS);
  ble.scan.hear({ device: { deviceId: 'alt' }, manufacturerData: { 89: view('beac00') } });

  await settled(page.hide());
  expect(ble.scan.options.manufacturerData.map((filter) => filter.companyIdentifier)).toEqual([76, 280, 89]);
});

test('on iOS, iBeacons come from ranging, which ends with the scan', async () => {
  const { own, start } = setUp('ios');
  const { heard, stop } = await start(BEACONS);
  expect(own.ranged).toEqual([UUID]);

  own.emit('beaconRanged', { uuid: UUID.toUpperCase(), major: 1, minor: 2, rssi: -60 });
  expect(heard).toEqual([`${UUID}/1/2`]);

  await stop();
  expect(own.ranged).toEqual([]);
});

test('a refused ranging leaves no scan behind', async () => {
  const { ble, own, start } = setUp('ios');
  own.rangeBeacons = () => Promise.reject(refusal('Location is not permitted.', 'NotAllowedError'));

  await expect(start(BEACONS)).rejects.toMatchObject({ name: 'NotAllowedError' });
  await settled();
  expect(ble.scan).toBeUndefined();
});

test('it resumes when Bluetooth comes back', async () => {
  const { ble, start } = setUp();
  await start(DESKS);

  ble.switch(false);
  await settled(ble.switch(true));
  expect(ble.scan.options.services).toEqual([DESK.service]);
});

test('a sixth start waits until Android would take it', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] });
  const { ble, start } = setUp();
  for (let count = 0; count < 5; count += 1) await (await start(DESKS)).stop();

  const sixth = start(DESKS);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(ble.starts).toBe(5);

  await vi.advanceTimersByTimeAsync(1000);
  await sixth;
  expect(ble.starts).toBe(6);
});

const refusing = (message) => ({ initialize: () => Promise.reject(refusal(message)) });

test.each([
  ['NotAllowedError', refusing('Permission denied.')],
  ['NotAllowedError', refusing('BLE permission denied')],
  ['NotAllowedError', { isLocationOn: false }],
  ['NotSupportedError', refusing('BLE is not supported.')],
  ['NotSupportedError', refusing('BLE is not available.')],
  ['NotSupportedError', refusing('BLE unsupported')],
  ['InvalidStateError', { isOn: false }],
])('refusal %# is named %s, and a later scan may succeed', async (name, trouble) => {
  const { ble, start } = setUp();
  const healthy = { ...ble };

  Object.assign(ble, trouble);
  await expect(start(DESKS)).rejects.toMatchObject({ name });

  Object.assign(ble, healthy);
  await start(DESKS);
  expect(ble.scan).toBeDefined();
});
