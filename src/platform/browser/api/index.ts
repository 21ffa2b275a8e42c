export { type Client, type ClientOptions, createClient, isProblem, PREVIEW, setUpClients } from './client';
