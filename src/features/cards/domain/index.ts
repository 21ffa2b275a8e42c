export * from './contracts';
export { type CardIndex, type Identity, identify, indexCards, keyToIssue, ndefText } from './identify';
export * from './keys';
export * from './limits';
export { mayIssueTo } from './policy';
export { cardProblem } from './problems';
export { readCardList } from './read-list';
