import { createClient } from '#platform/browser/api';
import type { busContracts } from '../domain';

export const api = createClient<typeof busContracts>();
