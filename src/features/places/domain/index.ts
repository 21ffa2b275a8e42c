export * from './contracts';
export * from './find';
export * from './limits';
export { placeProblem } from './problems';
