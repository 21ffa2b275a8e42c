import { createClient } from '#platform/browser/api';
import type { iliasContracts } from '../domain';

export const api = createClient<typeof iliasContracts>();
