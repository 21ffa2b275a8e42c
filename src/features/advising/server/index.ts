export { adviceFor, adviseesOf, advisesOrRegisters, assignAdvisor, fileInReach } from './advisees';
export { advisingRoutes } from './routes';
export { advisingMigrations } from './tables';
