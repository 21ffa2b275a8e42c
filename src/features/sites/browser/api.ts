import { createClient } from '#platform/browser/api';
import type { siteContracts } from '../domain';

export const api = createClient<typeof siteContracts>();

export const termsQuery = api.query('GET /terms');

export const sitesQuery = api.query('GET /sites');
