import { createClient } from '#platform/browser/api';
import type { listingContracts } from '../domain';

export const api = createClient<typeof listingContracts>();
