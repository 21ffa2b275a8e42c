export { copyPolicy, policyOf, positionColumns, positionIn, setPolicy } from './policies';
export { methodRoutes } from './routes';
export { type Secrets, secretsOf } from './secrets';
export { methodMigrations } from './tables';
