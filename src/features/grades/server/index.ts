export { passedCourseKeys, readRecord } from './record';
export {
  addResult,
  courseKeyOf,
  requireGrade,
  requireTerm,
  standingResults,
  writeResult,
} from './results';
export { gradeRoutes } from './routes';
export { scaleAt } from './scale';
export { gradeMigrations } from './tables';
export { transcriptOf } from './transcript';
