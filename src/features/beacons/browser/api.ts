import { createClient } from '#platform/browser/api';
import type { beaconContracts } from '../domain';

export const api = createClient<typeof beaconContracts>();
