export { authenticateKiosk, isKioskCall } from './authenticate';
export { enrolKiosk } from './manage';
export { setKioskPin } from './pins';
export { kioskRoutes } from './routes';
export { reportStatus } from './status';
export { kioskMigrations } from './tables';
