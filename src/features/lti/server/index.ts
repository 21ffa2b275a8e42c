export { exchangeNightly } from './exchange';
export { deleteOldLaunches } from './launch';
export { savePlatform } from './platforms';
export { ltiRoutes } from './routes';
export { ltiMigrations } from './tables';
