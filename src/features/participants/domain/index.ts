export * from './contracts';
export * from './details';
export * from './documents';
export { participantProblem } from './problems';
export * from './read-document';
export * from './words';
