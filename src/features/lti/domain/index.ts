export * from './contracts';
export * from './messages';
export { TOOL_PATHS } from './paths';
export { ltiProblem } from './problems';
