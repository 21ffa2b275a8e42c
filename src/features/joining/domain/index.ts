export * from './contracts';
export { joiningProblem } from './problems';
