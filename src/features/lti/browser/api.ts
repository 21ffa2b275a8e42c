import { createClient } from '#platform/browser/api';
import type { ltiContracts } from '../domain';

export const api = createClient<typeof ltiContracts>();
