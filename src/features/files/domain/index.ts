export * from './contracts';
export * from './limits';
export { fileProblem } from './problems';
