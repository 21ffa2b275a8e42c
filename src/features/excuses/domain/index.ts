export * from './contracts';
export * from './limits';
export { excuseProblem } from './problems';
