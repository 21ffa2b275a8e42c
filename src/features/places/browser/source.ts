import { api } from './api';

export const mapSource = { name: 'places', query: api.query('GET /places') };
