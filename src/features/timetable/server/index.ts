export { timetableMigrations } from './tables';
