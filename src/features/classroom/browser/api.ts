import { createClient } from '#platform/browser/api';
import type { classroomContracts } from '../domain';

export const api = createClient<typeof classroomContracts>();
