import type { programmeContracts } from '#features/programmes/domain';
import { createClient } from '#platform/browser/api';
import type { eventContracts } from '../domain';

export const api = createClient<typeof eventContracts & typeof programmeContracts>();
