export { deleteOldDeliveries, sendWebhooks } from './deliver';
export { webhookRoutes } from './routes';
export { webhookMigrations } from './tables';
export { addWebhook } from './webhooks';
