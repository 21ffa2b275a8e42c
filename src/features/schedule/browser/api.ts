import { createClient } from '#platform/browser/api';
import type { scheduleContracts } from '../domain';

export const api = createClient<typeof scheduleContracts>();
