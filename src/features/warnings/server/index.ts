export { rechecking } from './due-checks';
export { addFollowUp } from './follow-ups';
export { warningRoutes } from './routes';
export { warningMigrations } from './tables';
export { watchAttendance } from './watch';
