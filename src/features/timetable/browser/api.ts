import type { classContracts } from '#features/classes/domain';
import { createClient } from '#platform/browser/api';
import type { timetableContracts } from '../domain';

export const api = createClient<typeof timetableContracts>();

export const classApi = createClient<typeof classContracts>();

export const structureQuery = api.query('GET /timetable/structure');

/** A preview is asked for afresh each time its dialog opens, and not again after the change that it showed. */
export const PREVIEW = { staleTime: 'static', gcTime: 0, retry: false } as const;
