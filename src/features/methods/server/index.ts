export { copyPolicy, policyOf, positionColumns, positionIn, setPolicy } from './check-in-policy';
export { methodRoutes } from './routes';
export { type Secrets, secretsOf } from './secrets';
export { methodMigrations } from './tables';
