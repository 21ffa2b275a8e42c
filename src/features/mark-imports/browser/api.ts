import { createClient } from '#platform/browser/api';
import type { markImportContracts } from '../domain';

export const api = createClient<typeof markImportContracts>();
