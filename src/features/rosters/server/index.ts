export { applyRoster } from './apply-roster';
export { importRoster } from './import-roster';
export { rosterRoutes } from './routes';
