export { enrolDevice } from './enrol';
export { type DeviceKey, keysByIds, keysOfClass, logKeyChange } from './keys';
export { deviceRoutes } from './routes';
export { deviceMigrations } from './tables';
