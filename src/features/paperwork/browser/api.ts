import { createClient } from '#platform/browser/api';
import type { paperworkContracts } from '../domain';

export const api = createClient<typeof paperworkContracts>();
