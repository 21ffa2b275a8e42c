import { createClient } from '#platform/browser/api';
import type { doorContracts } from '../domain';

export const api = createClient<typeof doorContracts>();
