import { createClient } from '#platform/browser/api';
import type { rosterContracts } from '../domain';

export const api = createClient<typeof rosterContracts>();
