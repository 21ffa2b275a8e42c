import type { siteContracts } from '#features/sites/domain';
import { createClient } from '#platform/browser/api';
import type { selectionContracts } from '../domain';

export const api = createClient<typeof selectionContracts & typeof siteContracts>();
