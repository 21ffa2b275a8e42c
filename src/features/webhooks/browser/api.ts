import { createClient } from '#platform/browser/api';
import type { webhookContracts } from '../domain';

export const api = createClient<typeof webhookContracts>();
