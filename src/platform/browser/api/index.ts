export { type Client, type ClientOptions, createClient, isProblem, PREVIEW, setUpClients } from './client';
export { useLiveUpdates } from './live';
