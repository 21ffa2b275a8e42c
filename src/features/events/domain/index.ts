export * from './audience';
export * from './contracts';
export * from './limits';
export { eventProblem } from './problems';
