export * from './contracts';
export { type Choices, narrow, periodAt } from './narrow';
export { supervisionProblem } from './problems';
