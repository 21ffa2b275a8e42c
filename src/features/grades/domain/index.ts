export * from './calculator';
export * from './contracts';
export * from './gpa';
export { gradeProblem } from './problems';
export * from './scales';
