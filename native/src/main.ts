import { App } from '@capacitor/app';
import { Capacitor, registerPlugin } from '@capacitor/core';
import { LocalNotifications } from '@capacitor/local-notifications';
import { BleClient } from '@capacitor-community/bluetooth-le';
import { CapacitorNfc } from '@capgo/capacitor-nfc';
import type { Shell } from '../../src/core/shell';
import { createBluetooth } from './bluetooth';
import { createCardReader } from './card-reader';
import { createConnect } from './connect';
import { saveFile } from './files';
import { createKeys } from './keys';
import { createNotices } from './notices';
import type { OwnPlugin } from './own-plugin';
import { createScan } from './scan';
import { readSecret, writeSecret } from './secrets';
import { createServe } from './serve';
import { followActivity } from './visibility';

const platform = Capacitor.getPlatform() === 'ios' ? 'ios' : 'android';
const own = registerPlugin<OwnPlugin>('Adsum');
const bluetooth = createBluetooth(BleClient);

const shell: Shell = {
  platform,
  radio: {
    scan: createScan(bluetooth, own, platform),
    connect: createConnect(bluetooth),
    serve: createServe(bluetooth, own),
  },
  keys: createKeys(own),
  readSecret,
  writeSecret,
  saveFile,
  ...createNotices(LocalNotifications, own, platform),
};

if (platform === 'android') {
  shell.offerPass = (pass) => own.offerPass(pass ?? {});
  shell.setKiosk = (isOn) => own.setKiosk({ isOn });
  followActivity(App);
}

// A reload forgets the listeners, but would leave the radios on.
void Promise.allSettled([
  BleClient.stopLEScan(),
  CapacitorNfc.stopScanning(),
  own.closeDesk(),
  own.stopRunning(),
  platform === 'ios' && own.rangeBeacons({ uuids: [] }),
]);

Object.assign(globalThis, { adsumShell: shell, adsumCardReader: createCardReader(CapacitorNfc, platform) });
