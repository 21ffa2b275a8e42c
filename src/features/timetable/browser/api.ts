import type { classContracts } from '#features/classes/domain';
import { createClient } from '#platform/browser/api';
import type { timetableContracts } from '../domain';

export const api = createClient<typeof timetableContracts>();

export const classApi = createClient<typeof classContracts>();

export const structureQuery = api.query('GET /timetable/structure');
