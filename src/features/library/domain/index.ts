export * from './contracts';
export * from './limits';
export { libraryProblem } from './problems';
export { byField } from './shelves';
export { wordsOf } from './words';
