export * from './contracts';
export * from './ladder';
export { levelProblem } from './problems';
