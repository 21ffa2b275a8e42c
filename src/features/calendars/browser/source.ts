import { api } from './api';

export const calendarSource = { name: 'calendars', query: api.query('GET /calendars') };
