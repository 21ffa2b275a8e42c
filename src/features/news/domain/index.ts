export * from './contracts';
export { FEED_BYTES, newsProblem } from './problems';
