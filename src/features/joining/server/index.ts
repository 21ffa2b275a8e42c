export { setAccessCode } from './access-codes';
export { joiningRoutes } from './routes';
export { joiningMigrations } from './tables';
