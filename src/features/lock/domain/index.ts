export * from './digits';
export * from './limits';
export * from './problems';
