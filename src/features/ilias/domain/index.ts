export * from './attendance-file';
export * from './contracts';
export { iliasProblem } from './problems';
