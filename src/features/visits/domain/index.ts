export * from './contracts';
export { visitProblem } from './problems';
export * from './scores';
