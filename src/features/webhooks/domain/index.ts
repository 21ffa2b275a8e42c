export * from './contracts';
export { webhookProblem } from './problems';
export { WEBHOOK_TOPICS, type WebhookTopic } from './topics';
