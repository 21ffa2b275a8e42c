export { askForExcuse } from './ask';
export { forgetReasons, openAttachments } from './attachments';
export { decideExcuse } from './decide';
export { followExcuses } from './grant';
export { excuseRoutes } from './routes';
export { excuseMigrations } from './tables';
