export { BeaconsSection } from './beacons-section';
