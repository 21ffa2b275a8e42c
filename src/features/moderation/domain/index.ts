export * from './contracts';
export { moderationProblem } from './problems';
