export { DeviceList, DeviceWatch, OtherDeviceNotice, useOwnDevice } from './device-list';
export { recoverKeys, refreshKey } from './enrolment';
export { type Key, newKey, type Signer, signerFor, signWith } from './key-store';
