import { createClient } from '#platform/browser/api';
import type { feeContracts } from '../domain';

export const api = createClient<typeof feeContracts>();
