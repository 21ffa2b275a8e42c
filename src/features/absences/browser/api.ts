import type { peopleContracts } from '#features/people/domain';
import { createClient } from '#platform/browser/api';
import type { absenceContracts } from '../domain';

export const api = createClient<typeof absenceContracts & typeof peopleContracts>();
