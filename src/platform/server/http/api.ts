import type { Readable } from 'node:stream';
import compress from '@fastify/compress';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Actor, requireRole } from '#core/actor';
import { API_PREFIX, requireCredentialsFor } from '#core/contract';
import { parseInput } from '#core/fields';
import { generalProblem } from '#core/general-problems';
import type { Context } from '#platform/server/context';
import { type Content, implement, type Route } from '#platform/server/routes';
import { type Admit, admission, type Capacity } from './admission';
import {
  type Authenticate,
  credentialsOf,
  isExpectedViewer,
  loginCookie,
  originOf,
  refuseCrossSite,
} from './credentials';
import { openApiDocument } from './openapi';
import { refuseOutdatedApp } from './protocol';

export interface ApiOptions {
  context: Context;
  routes: readonly Route[];
  authenticate: Authenticate;
  cookieName: string;
  version: string;
}

interface Serving extends ApiOptions {
  capacity: Capacity;
  /** The live streams that are open. */
  streams: Set<Readable>;
}

function withOpenApi({ routes, version, cookieName }: ApiOptions): Route[] {
  let document: Record<string, unknown> | undefined;

  const all: Route[] = [
    ...routes,
    ...implement(
      'API',
      { 'GET /openapi.json': { summary: 'Describe every route', access: 'public', response: z.looseObject({}) } },
      { 'GET /openapi.json': async () => (document ??= openApiDocument(all, version, cookieName)) },
    ),
  ];

  return all;
}

function attachment(fileName: string): string {
  const safe = fileName.replace(/[\p{Cc}\p{Cs}/\\]/gu, '_');
  const encoded = encodeURIComponent(safe).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

  return `attachment; filename="${safe.replace(/[^\w. -]/g, '_')}"; filename*=UTF-8''${encoded}`;
}

function sendContent(reply: FastifyReply, content: Content): FastifyReply {
  if (content.fileName) reply.header('content-disposition', attachment(content.fileName));
  if (content.bytes) reply.header('content-length', content.bytes);
  if (content.cacheControl) reply.header('cache-control', content.cacheControl);

  return reply
    .status(content.status ?? 200)
    .headers(content.headers ?? {})
    .type(content.contentType)
    .send(content.body);
}

function countStream(stream: Readable, { streams, capacity }: Serving): void {
  if (streams.size >= capacity.streams) {
    stream.destroy();
    throw generalProblem('server-busy');
  }

  streams.add(stream.once('close', () => streams.delete(stream)));
}

function addRoute(app: FastifyInstance, { name, contract, handle }: Route, options: Serving, admit: Admit): void {
  const { context, authenticate, cookieName } = options;
  const [method = '', url = ''] = name.split(' ');

  app.route({
    method,
    url: API_PREFIX + url,
    bodyLimit: contract.uploadLimit,
    // Compressing would drop the length, by which a browser shows a download's progress.
    ...(Array.isArray(contract.response) &&
      contract.response.includes('application/octet-stream') && { compress: false as const }),

    // This runs before the body is read, so a stranger learns nothing and costs little.
    async onRequest(request, reply) {
      reply.header('cache-control', 'no-store');
      if (contract.access === 'public') {
        refuseOutdatedApp(request);
        return contract.isForeignForm ? undefined : refuseCrossSite(request);
      }

      const credentials = credentialsOf(request, cookieName, contract);
      const isNamed = credentials.token ?? credentials.loginSecret;
      const actor = isNamed && (await admit(0, () => authenticate(context, credentials)));
      if (!actor || !isExpectedViewer(request, actor)) throw generalProblem('not-signed-in');

      refuseOutdatedApp(request);
      if (actor.kind === 'person') refuseCrossSite(request);
      if (contract.access !== 'kiosk') requireRole(actor, contract.access);
      else if (actor.kind !== 'kiosk') throw generalProblem('forbidden');
      requireCredentialsFor(actor, method, contract);
      request.setDecorator('actor', actor);
    },

    async handler(request, reply) {
      const upload = contract.uploadLimit && (request.body ?? Buffer.alloc(0));
      const call = {
        context,
        actor: request.getDecorator<Actor | undefined>('actor'),
        params: contract.params && parseInput(contract.params, request.params),
        query: contract.query && parseInput(contract.query, request.query),
        body: contract.body ? parseInput(contract.body, request.body) : upload,
        cookie: loginCookie(cookieName, request, reply),
        origin: () => originOf(request),
      };
      // A body of undeclared length is reckoned at the most that it could be.
      const { 'content-length': bytes = request.body ? request.routeOptions.bodyLimit : 0 } = request.headers;
      const answer = await admit(Number(bytes), () => handle(call));

      // Parsing drops every field that the contract doesn't list.
      if (contract.response instanceof z.ZodType) return contract.response.parse(answer ?? {});

      const content = answer as Content;
      if (content.contentType === 'text/event-stream') countStream(content.body as Readable, options);

      return sendContent(reply, content);
    },
  });
}

export async function api(app: FastifyInstance, options: Serving): Promise<void> {
  await app.register(compress, { encodings: ['gzip'], globalDecompression: false });

  app.decorateRequest('actor');

  const routes = withOpenApi(options);
  const admit = admission(options.capacity);

  for (const route of routes.filter(({ contract }) => !contract.uploadLimit && !contract.isForeignForm))
    addRoute(app, route, options, admit);

  await app.register(async (forms) => {
    forms.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (_request, text, done) =>
      done(null, Object.fromEntries(new URLSearchParams(String(text)))),
    );
    for (const route of routes.filter(({ contract }) => contract.isForeignForm)) addRoute(forms, route, options, admit);
  });

  // Files are told apart by their content, so whatever type the sender declares is read as bytes.
  await app.register(async (uploads) => {
    uploads.removeAllContentTypeParsers();
    uploads.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));

    for (const route of routes.filter(({ contract }) => contract.uploadLimit)) addRoute(uploads, route, options, admit);
  });
}
