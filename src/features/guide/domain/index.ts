export * from './contracts';
export { guideProblem } from './problems';
