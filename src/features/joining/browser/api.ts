import { createClient } from '#platform/browser/api';
import type { joiningContracts } from '../domain';

export const api = createClient<typeof joiningContracts>();
