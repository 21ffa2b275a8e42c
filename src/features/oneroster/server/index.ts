export { importBundle, unpackBundle } from './import-bundle';
export { BUNDLE_FILES } from './read-bundle';
export { oneRosterRoutes } from './routes';
export { importNightly } from './source';
export { oneRosterMigrations } from './tables';
