export * from './contracts';
export * from './lessons';
export * from './limits';
export { kioskProblem } from './problems';
export * from './tries';
