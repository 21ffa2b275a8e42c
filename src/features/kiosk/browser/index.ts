export { confine } from './confine';
export { KioskApp } from './kiosk-app';
export { KiosksScreen } from './kiosks-screen';
export { isBetweenClasses } from './link';
export { hasEnrolment, isKiosk, setKioskMode } from './mode';
export { KioskPinSection } from './pin-section';
export { startKiosk } from './start';
