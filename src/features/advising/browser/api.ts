import type { peopleContracts } from '#features/people/domain';
import { createClient } from '#platform/browser/api';
import type { advisingContracts } from '../domain';

export const api = createClient<typeof advisingContracts & typeof peopleContracts>();
