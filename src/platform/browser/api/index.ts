export { type Client, type ClientOptions, createClient, isProblem, setUpClients } from './client';
