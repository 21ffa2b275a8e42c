export { anonymiseBefore, forgetUnconsenting } from './forget';
export { fillInDetails, lookUpAtDoor } from './look-up';
export { participantRoutes } from './routes';
export { documentSettingsAt } from './settings';
export * from './store';
export { participantMigrations } from './tables';
