import { createClient } from '#platform/browser/api';
import type { levelContracts } from '../domain';

export const api = createClient<typeof levelContracts>();
