export { pointsOf, setAwards } from './awards';
export { requireUnlocked } from './levels';
export { levelRoutes } from './routes';
export { levelMigrations } from './tables';
