export * from './contracts';
export * from './items';
export { plannerProblem } from './problems';
