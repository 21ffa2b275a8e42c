export * from './contracts';
export * from './limits';
export * from './marking';
export { quizProblem } from './problems';
export * from './shuffle';
