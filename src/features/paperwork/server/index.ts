export { requestDocument, takeStep } from './requests';
export { paperworkRoutes } from './routes';
export { paperworkMigrations } from './tables';
export { saveType } from './types';
