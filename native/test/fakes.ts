import { vi } from 'vitest';
import { createBluetooth } from '../src/bluetooth';

/** Lets every promise that can settle do so. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

export const view = (hex) => new DataView(Uint8Array.from(Buffer.from(hex, 'hex')).buffer);

export const refusal = (message, code?) => Object.assign(new Error(message), { code });

export function fakePage() {
  const page = Object.assign(new EventTarget(), { visibilityState: 'visible' });
  vi.stubGlobal('document', page);

  return {
    hide() {
      page.visibilityState = 'hidden';
      page.dispatchEvent(new Event('visibilitychange'));
    },
  };
}

function withEvents(plugin) {
  const listeners = {};

  return Object.assign(plugin, {
    addListener: async (name, listener) => Object.assign(listeners, { [name]: listener }),
    emit: (name, event) => listeners[name](event),
  });
}

export function fakeOwnPlugin() {
  const own = withEvents({
    isOpen: false,
    sent: [],
    dropped: [],
    ranged: [],
    openDesk: async () => Object.assign(own, { isOpen: true }),
    closeDesk: async () => Object.assign(own, { isOpen: false, advertised: undefined }),
    advertise: async (advertised) => Object.assign(own, { advertised }),
    sendToPeer: async (chunk) => own.sent.push(chunk),
    dropPeer: async ({ peer }) => own.dropped.push(peer),
    rangeBeacons: async ({ uuids }) => Object.assign(own, { ranged: uuids }),
  });

  return own;
}

/** One scan at a time, and a second start ends both, as on iOS. */
export function fakeBluetooth() {
  const ble = {
    isOn: true,
    isLocationOn: true,
    mtu: 23,
    starts: 0,
    scan: undefined,
    link: undefined,
    written: [],
    disableQueue() {},
    initialize: async () => {},
    isEnabled: async () => ble.isOn,
    isLocationEnabled: async () => ble.isLocationOn,
    startEnabledNotifications: async (onSwitched) => Object.assign(ble, { onSwitched }),
    switch(isOn) {
      Object.assign(ble, { isOn, scan: undefined }).onSwitched(isOn);
    },
    async requestLEScan(options, hear) {
      ble.scan = ble.scan ? undefined : { options, hear };
      if (!ble.scan) throw refusal('Already scanning. Stopping now.');
      ble.starts += 1;
    },
    stopLEScan: async () => Object.assign(ble, { scan: undefined }),
    async connect(_deviceId, lose) {
      await ble.connecting;
      ble.link = { lose };
    },
    async disconnect() {
      ble.link?.lose();
      ble.link = undefined;
    },
    getMtu: async () => ble.mtu,
    startNotifications: async (_deviceId, _service, _outbox, notify) => Object.assign(ble.link, { notify }),
    async write(_deviceId, _service, _inbox, value) {
      if (!ble.link) throw refusal('Not connected to device.');
      ble.written.push([...new Uint8Array(value.buffer)]);
    },
  };

  return { ble, bluetooth: createBluetooth(ble) };
}

export function fakeNfc() {
  const nfc = withEvents({
    isReading: false,
    sessions: 0,
    startScanning: async () => Object.assign(nfc, { isReading: true, sessions: nfc.sessions + 1 }),
    stopScanning: async () => Object.assign(nfc, { isReading: false }),
    write: async ({ records }) => Object.assign(nfc, { records }),
  });

  return nfc;
}
