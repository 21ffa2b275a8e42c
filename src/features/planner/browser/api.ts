import { createClient } from '#platform/browser/api';
import type { plannerContracts } from '../domain';

export const api = createClient<typeof plannerContracts>({ timeoutMs: 45_000 });
