import { createClient } from '#platform/browser/api';
import type { newsContracts } from '../domain';

export const api = createClient<typeof newsContracts>();
