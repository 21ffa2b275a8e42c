export { syncRoutes } from './routes';
export { syncMigrations } from './tables';
