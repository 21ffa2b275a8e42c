export { addAssignment, assignmentInReach } from './assignments';
export { assignmentRoutes } from './routes';
export { handIn, markWork, submissionInReach } from './submissions';
export { assignmentMigrations } from './tables';
