export { askForExcuse } from './ask';
export { forgetReasons } from './attachments';
export { decideExcuse } from './decide';
export { followExcuses } from './grant';
export { requireExcuse } from './read-excuses';
export { excuseRoutes } from './routes';
export { excuseMigrations } from './tables';
