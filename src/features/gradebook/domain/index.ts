export * from './contracts';
export { gradebookProblem } from './problems';
export * from './read-score';
export * from './standing';
