import { createClient } from '#platform/browser/api';
import type { chatContracts } from '../domain';

export const api = createClient<typeof chatContracts>();
