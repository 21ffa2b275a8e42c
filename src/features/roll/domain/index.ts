export * from './actions';
export { hoursBefore, unplannedSession } from './sessions';
export * from './times';
