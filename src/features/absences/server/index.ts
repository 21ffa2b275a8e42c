export { saveDayRules } from './day-rules';
export { absenceRoutes } from './routes';
export { absenceMigrations } from './tables';
