import { createClient } from '#platform/browser/api';
import type { moderationContracts } from '../domain';

export const api = createClient<typeof moderationContracts>();
