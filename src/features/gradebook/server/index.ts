export { addAssessment } from './assessments';
export { fixCourseTerms } from './finals';
export { gradebookRoutes } from './routes';
export { publishScores, saveScores } from './scores';
export { gradebookMigrations } from './tables';
