import { type Client, createClient } from '#platform/browser/api';
import type { kioskContracts } from '../domain';

export type Api = Client<typeof kioskContracts>;

/** As the person who is signed in to the ordinary app. */
export const api: Api = createClient();
