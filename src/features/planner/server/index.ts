export { exchangePlanner, timedItemsOf } from './exchange';
export { plannerRoutes } from './routes';
export { plannerMigrations } from './tables';
