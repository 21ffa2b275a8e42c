export * from './contracts';
export { assignmentProblem } from './problems';
