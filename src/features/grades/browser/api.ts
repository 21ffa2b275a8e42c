import type { siteContracts } from '#features/sites/domain';
import { createClient } from '#platform/browser/api';
import type { gradeContracts } from '../domain';

export const api = createClient<typeof gradeContracts & typeof siteContracts>();
