export { saveServer as saveIliasServer } from './logins';
export { iliasRoutes } from './routes';
export { iliasMigrations } from './tables';
