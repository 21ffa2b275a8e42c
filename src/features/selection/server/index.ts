export { savePeriod } from './catalogue';
export { choose, submitSelection } from './choose';
export { clearStudents } from './clearances';
export { saveOffering } from './edit-offerings';
export { selectionRoutes } from './routes';
export { selectionMigrations } from './tables';
