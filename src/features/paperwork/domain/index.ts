export * from './contracts';
export { paperworkProblem } from './problems';
export * from './steps';
