export * from './contracts';
export { findCounter } from './eid';
export * from './frames';
export * from './hearing';
export * from './limits';
export * from './problems';
export * from './signal';
export * from './typed';
