import { createClient } from '#platform/browser/api';
import type { libraryContracts } from '../domain';

export const api = createClient<typeof libraryContracts>();
