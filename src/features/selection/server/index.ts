export { saveOffering, savePeriod } from './catalogue';
export { choose, submitSelection } from './choose';
export { clearStudents } from './clearances';
export { selectionRoutes } from './routes';
export { selectionMigrations } from './tables';
