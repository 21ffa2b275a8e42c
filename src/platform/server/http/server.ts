import type { Readable } from 'node:stream';
import cookie from '@fastify/cookie';
import Fastify, { type FastifyInstance, LogController } from 'fastify';
import { API_PREFIX } from '#core/contract';
import { generalProblem } from '#core/general-problems';
import { CAPACITY, type Capacity } from './admission';
import { type ApiOptions, api } from './api';
import { serveAppFiles } from './app-files';
import { DRAIN_MS, drainOnClose } from './drain';
import { type LogOptions, loggerOptions, logRequests } from './logging';
import { serveHealth, serveMetrics } from './monitoring';
import { sendProblem } from './problems';
import { API_HEADERS, securityHeaders } from './security-headers';
import { admitShells } from './shell';

export interface HttpOptions extends ApiOptions {
  /** The built browser app. Without it only the API is served. */
  appFolder?: string;
  tls?: { key: string; cert: string };
  behindProxy?: boolean;
  log?: LogOptions;
  /** Without it, no metrics are kept. */
  metricsToken?: string;
  capacity?: Partial<Capacity>;
}

const JSON_LIMIT = 4 * 2 ** 20;
/** For a request to arrive whole. It allows a large file on a poor network. */
const REQUEST_TIMEOUT_MS = 5 * 60_000;

/** Contracts check what comes and goes. With compilers of our own, Fastify doesn't load its, which take memory. */
const noCompiler = () => (): never => {
  throw new Error('Routes are checked by their contracts, not by JSON Schemas.');
};

export async function createHttpServer(options: HttpOptions): Promise<FastifyInstance> {
  const { log = { level: 'warn' }, metricsToken } = options;
  const app = Fastify({
    https: options.tls ?? null,
    trustProxy: options.behindProxy ?? false,
    bodyLimit: JSON_LIMIT,
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: 1000 },
    schemaController: { compilersFactory: { buildValidator: noCompiler, buildSerializer: noCompiler } },
    logger: loggerOptions(log),
    logController: new LogController({ disableRequestLogging: true }),
    // These leave closing to `drainOnClose`.
    pluginTimeout: 2 * DRAIN_MS,
    forceCloseConnections: true,
    return503OnClosing: false,
    frameworkErrors: sendProblem,
  }) as unknown as FastifyInstance;

  const streams = new Set<Readable>();
  const headers = securityHeaders();

  app.setErrorHandler(sendProblem);
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(request.url.startsWith(API_PREFIX) ? API_HEADERS : headers);
    done();
  });
  admitShells(app);
  drainOnClose(app, () => streams.size);
  if (log.level === 'debug') logRequests(app);
  if (metricsToken) serveMetrics(app, metricsToken, () => streams.size);
  serveHealth(app, options.context);

  await app.register(cookie);
  await app.register(api, { ...options, streams, capacity: { ...CAPACITY, ...options.capacity } });

  if (options.appFolder) await serveAppFiles(app, options.appFolder);
  else app.setNotFoundHandler((request, reply) => sendProblem(generalProblem('not-found'), request, reply));

  return app;
}
