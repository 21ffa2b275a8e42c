export { savePeriod } from './catalogue';
export { choose, submitSelection } from './choose';
export { clearStudents } from './clearances';
export { saveOffering } from './edit-offerings';
export { followPeriods } from './follow-periods';
export { selectionRoutes } from './routes';
export { selectionMigrations } from './tables';
