export * from './contracts';
export * from './options';
