export { connectionRoutes } from './routes';
export { deleteOldRuns, noteRun, type Progress, recordRun } from './runs';
export { openSecret, sealSecret, tryToOpenSecret } from './secrets';
export { connectionMigrations } from './tables';
export { isConnected, isNightlyDue, tellOfFailure } from './unattended';
