import { createClient } from '#platform/browser/api';
import type { warningContracts } from '../domain';

export const api = createClient<typeof warningContracts>();
