import { createClient } from '#platform/browser/api';
import type { programmeContracts } from '../domain';

export const api = createClient<typeof programmeContracts>();
