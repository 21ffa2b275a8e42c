export { applyRoster } from './apply-roster';
export { importGuardians } from './import-guardians';
export { importPeople } from './import-people';
export { importRoster } from './import-roster';
export { rosterRoutes } from './routes';
