export { checkAdmissions } from './check';
export { openDoor } from './gate';
export { doorRoutes } from './routes';
export { doorMigrations } from './tables';
