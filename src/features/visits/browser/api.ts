import { createClient } from '#platform/browser/api';
import type { visitContracts } from '../domain';

export const api = createClient<typeof visitContracts>({ timeoutMs: 30_000 });
