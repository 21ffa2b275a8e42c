import type { markContracts } from '#features/marks/domain';
import { createClient } from '#platform/browser/api';
import type { supervisionContracts } from '../domain';

export const api = createClient<typeof supervisionContracts & typeof markContracts>();
