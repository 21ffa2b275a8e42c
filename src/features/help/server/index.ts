export { helpRoutes } from './routes';
export { helpMigrations } from './tables';
