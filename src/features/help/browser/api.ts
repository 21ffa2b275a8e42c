import { createClient } from '#platform/browser/api';
import type { helpContracts } from '../domain';

export const api = createClient<typeof helpContracts>();
