export * from './admission';
export * from './contracts';
export * from './objections';
export { doorProblem } from './problems';
export * from './words';
