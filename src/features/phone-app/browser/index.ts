export { PhoneAppSection } from './app-section';
export { offerPasses, PhoneAsCard } from './phone-as-card';
export { ServerLine } from './server-line';
export { ServerScreen } from './server-screen';
