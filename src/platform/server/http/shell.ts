import type { FastifyInstance, FastifyRequest } from 'fastify';
import { API_PREFIX, LOGIN_HEADER, PROTOCOL_HEADER, SHELL_HEADER, VIEWER_HEADER } from '#core/contract';

/** Where the phone apps' own pages come from. */
const SHELL_ORIGIN = /^(https?|capacitor):\/\/localhost(:\d+)?$/;

const PREFLIGHT = {
  'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
  'access-control-allow-headers': [
    'authorization',
    'content-type',
    'last-event-id',
    SHELL_HEADER,
    PROTOCOL_HEADER,
    VIEWER_HEADER,
  ].join(', '),
  'access-control-max-age': '7200',
};

/** Such a request's cookies count for nothing, so no other page can borrow a browser's login by claiming to be one. */
export function isFromShell(request: FastifyRequest): boolean {
  return request.headers[SHELL_HEADER] !== undefined;
}

/** Lets the phone apps call the API. It never allows credentials, so they send no cookies. */
export function admitShells(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    const { origin } = request.headers;
    if (!origin || !SHELL_ORIGIN.test(origin) || !request.url.startsWith(API_PREFIX)) return done();

    reply.headers({
      'access-control-allow-origin': origin,
      'access-control-expose-headers': `${LOGIN_HEADER}, content-disposition, retry-after`,
    });
    if (request.method === 'OPTIONS') reply.status(204).headers(PREFLIGHT).send();
    else done();
  });
}
