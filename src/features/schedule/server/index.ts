export { scheduleRoutes } from './routes';
export { scheduleMigrations } from './tables';
