export * from './contracts';
export { connectionProblem } from './problems';
export { needsConfirming } from './removals';
