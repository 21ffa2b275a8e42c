export * from './contracts';
export { type Choices, narrow, periodAt, periodOf, schoolDayOf } from './narrow';
export { supervisionProblem } from './problems';
