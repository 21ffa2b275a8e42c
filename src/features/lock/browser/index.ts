export { Lock } from './lock';
export { startLock } from './locking';
export { PinField } from './pin-field';
export { PinSection } from './pin-section';
