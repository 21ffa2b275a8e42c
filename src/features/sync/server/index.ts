export { applyChanges } from './apply-changes';
export { syncRoutes } from './routes';
export { describeClass } from './snapshot';
export { syncMigrations } from './tables';
export { copySession, readBlockList } from './update';
