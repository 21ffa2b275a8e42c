export { createGroup, openDirect } from './conversations';
export { messageInReach, reportableMessages, sendMessage } from './messages';
export { chatRoutes } from './routes';
export { shareMaterial } from './shared-materials';
export { chatMigrations } from './tables';
