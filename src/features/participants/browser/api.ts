import { createClient } from '#platform/browser/api';
import type { participantContracts } from '../domain';

export const api = createClient<typeof participantContracts>();
