export { applyChanges } from './apply-changes';
export { syncRoutes } from './routes';
export { syncMigrations } from './tables';
export { copySession, describeClass, readBlockList } from './update';
