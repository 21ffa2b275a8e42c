export { enrolDevice } from './enrol';
export { type DeviceKey, keysByIds, keysOfClass, logKey, logRevocation, type NewKey } from './keys';
export { deviceRoutes } from './routes';
export { deviceMigrations } from './tables';
