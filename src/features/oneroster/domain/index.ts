export * from './contracts';
export { BUNDLE_LIMITS } from './limits';
export { oneRosterProblem } from './problems';
