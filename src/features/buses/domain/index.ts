export * from './contracts';
export * from './departures';
export { BUS_LIMITS } from './limits';
export { busProblem } from './problems';
export * from './typed-times';
