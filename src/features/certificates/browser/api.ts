import { createClient } from '#platform/browser/api';
import type { certificateContracts } from '../domain';

export const api = createClient<typeof certificateContracts>();
