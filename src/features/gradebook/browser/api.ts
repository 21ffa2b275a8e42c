import { createClient } from '#platform/browser/api';
import type { gradebookContracts } from '../domain';

export const api = createClient<typeof gradebookContracts>();
