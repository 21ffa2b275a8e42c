export * from './contracts';
export { messageIdOf } from './message-id';
export { chatProblem } from './problems';
export * from './rules';
