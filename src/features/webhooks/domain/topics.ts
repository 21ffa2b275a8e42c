export const WEBHOOK_TOPICS = ['marks', 'sessions', 'excuses', 'warnings'] as const;
export type WebhookTopic = (typeof WEBHOOK_TOPICS)[number];
