export * from './contracts';
export { LISTING_KINDS } from './kinds';
