export * from './back-off';
export * from './changes';
export * from './contracts';
export * from './limits';
export { withChange } from './with-change';
