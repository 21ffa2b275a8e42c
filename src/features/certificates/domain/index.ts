export * from './contracts';
export { certificateProblem } from './problems';
export * from './words';
