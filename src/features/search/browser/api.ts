import { createClient } from '#platform/browser/api';
import type { searchContracts } from '../domain';

export const api = createClient<typeof searchContracts>();
