import { createClient } from '#platform/browser/api';
import type { guideContracts } from '../domain';

export const api = createClient<typeof guideContracts>();
