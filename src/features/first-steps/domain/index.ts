export * from './contracts';
export * from './steps';
