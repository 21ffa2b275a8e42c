import { createClient } from '#platform/browser/api';
import type { firstStepContracts } from '../domain';

export const api = createClient<typeof firstStepContracts>();
