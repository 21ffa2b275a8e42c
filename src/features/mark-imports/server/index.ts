export { importMarks } from './import-marks';
export { markImportRoutes } from './routes';
export { markImportMigrations } from './tables';
