import { createClient } from '#platform/browser/api';
import type { fileContracts } from '../domain';

export const api = createClient<typeof fileContracts>();
