export * from './contracts';
export { MOST_MATCHES } from './limits';
