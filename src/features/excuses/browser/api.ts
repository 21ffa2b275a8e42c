import type { peopleContracts } from '#features/people/domain';
import { createClient } from '#platform/browser/api';
import type { excuseContracts } from '../domain';

export const api = createClient<typeof excuseContracts & typeof peopleContracts>();
