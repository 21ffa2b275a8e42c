import { createClient } from '#platform/browser/api';
import type { connectionContracts } from '../domain';

export const api = createClient<typeof connectionContracts>();
