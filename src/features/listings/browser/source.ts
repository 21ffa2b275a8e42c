import { api } from './api';

export const listingSource = { name: 'listings', query: api.query('GET /listings') };
