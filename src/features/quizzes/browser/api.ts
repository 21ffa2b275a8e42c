import { createClient } from '#platform/browser/api';
import type { quizContracts } from '../domain';

export const api = createClient<typeof quizContracts>();
