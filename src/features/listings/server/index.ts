export { saveListing } from './listings';
export { listingRoutes } from './routes';
export { listingMigrations } from './tables';
