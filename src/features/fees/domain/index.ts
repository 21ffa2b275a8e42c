export * from './contracts';
export * from './money';
export { feeProblem } from './problems';
export * from './statement';
