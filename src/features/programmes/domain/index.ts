export * from './aliases';
export * from './contracts';
export * from './limits';
export { programmeProblem } from './problems';
