import { createClient } from '#platform/browser/api';
import type { demoContracts } from '../domain';

export const api = createClient<typeof demoContracts>();
