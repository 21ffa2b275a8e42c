export { saveType } from './document-types';
export { requestDocument, takeStep } from './requests';
export { paperworkRoutes } from './routes';
export { paperworkMigrations } from './tables';
