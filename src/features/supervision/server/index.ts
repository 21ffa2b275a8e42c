export { openClass } from './open-class';
export { supervisionRoutes } from './routes';
export { supervisionMigrations } from './tables';
