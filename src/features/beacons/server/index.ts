export { beaconsOf, copyBeacons, pairBeacon } from './beacons';
export { beaconRoutes } from './routes';
export { beaconMigrations } from './tables';
