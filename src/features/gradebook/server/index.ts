export { addAssessment, assessmentsOf, editAssessment, removeAssessment } from './assessments';
export { fixCourseTerms } from './finals';
export { cellsOf, saveAllScores } from './from-elsewhere';
export { gradebookRoutes } from './routes';
export { publishScores, saveScores } from './scores';
export { gradebookMigrations } from './tables';
