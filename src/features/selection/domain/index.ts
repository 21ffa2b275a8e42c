export * from './contracts';
export { selectionProblem } from './problems';
export * from './rules';
