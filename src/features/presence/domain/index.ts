export * from './spans';
export * from './watch-room';
