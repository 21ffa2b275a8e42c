export { complain, type Reportable } from './complaints';
export { moderationRoutes } from './routes';
export { moderationMigrations } from './tables';
