import { createClient } from '#platform/browser/api';
import type { assignmentContracts } from '../domain';

export const api = createClient<typeof assignmentContracts>();
