import { createClient } from '#platform/browser/api';
import type { placeContracts } from '../domain';

export const api = createClient<typeof placeContracts>();
