export { recordCovers } from './offline-covers';
export { openClass } from './open-class';
export { supervisionRoutes } from './routes';
export { readSchoolDays } from './school-day';
export { sessionsBetween } from './site-sessions';
export { supervisionMigrations } from './tables';
