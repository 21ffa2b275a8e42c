import { createClient } from '#platform/browser/api';
import type { calendarContracts } from '../domain';

export const api = createClient<typeof calendarContracts>();
