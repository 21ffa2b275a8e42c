import { createClient } from '#platform/browser/api';
import type { oneRosterContracts } from '../domain';

export const api = createClient<typeof oneRosterContracts>();
