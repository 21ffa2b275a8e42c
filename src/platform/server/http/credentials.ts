import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Actor } from '#core/actor';
import {
  LOGIN_HEADER,
  type RouteContract,
  SHELL_HEADER,
  SIGNED_OUT_COOKIE,
  SITE_COOKIE,
  VIEWER_HEADER,
} from '#core/contract';
import { deviceNameOf } from '#core/device-name';
import { generalProblem } from '#core/general-problems';
import type { Context } from '#platform/server/context';
import type { Credentials, LoginCookie } from '#platform/server/routes';
import { isFromShell } from './shell';

export type Authenticate = (context: Context, credentials: Credentials) => Promise<Actor | undefined>;

// The longest that browsers allow. It is the server that decides when a login has been idle too long.
const COOKIE_SECONDS = 400 * 24 * 60 * 60;

const LOGIN_PREFIX = 'login_';

function shellSecret(request: FastifyRequest): string | undefined {
  const token = bearerToken(request);

  return token?.startsWith(LOGIN_PREFIX) ? token.slice(LOGIN_PREFIX.length) : undefined;
}

function shellLogin(request: FastifyRequest, reply: FastifyReply): LoginCookie {
  return {
    secret: shellSecret(request),
    deviceName: deviceNameOf(request.headers['user-agent'] ?? ''),
    set: (secret) => void reply.header(LOGIN_HEADER, LOGIN_PREFIX + secret),
    clear: () => void reply.header(LOGIN_HEADER, 'none'),
  };
}

/** A class, since a getter in an object literal would keep each request in memory until a full collection. */
class BrowserLogin implements LoginCookie {
  readonly secret: string | undefined;
  readonly #name: string;
  readonly #reply: FastifyReply;

  constructor(name: string, request: FastifyRequest, reply: FastifyReply) {
    this.secret = request.cookies[name];
    this.#name = name;
    this.#reply = reply;
  }

  get deviceName(): string {
    return deviceNameOf(this.#reply.request.headers['user-agent'] ?? '');
  }

  get #options(): CookieSerializeOptions {
    return { path: '/', httpOnly: true, sameSite: 'lax', secure: this.#reply.request.protocol === 'https' };
  }

  // These must not return the reply: it is thenable, and a handler that returned it would wait for itself.
  set(secret: string): void {
    this.#reply.setCookie(this.#name, secret, { ...this.#options, maxAge: COOKIE_SECONDS });
    this.#forgetSignOut();
  }

  clear(): void {
    this.#reply.clearCookie(this.#name, this.#options);
    this.#forgetSignOut();
  }

  #forgetSignOut(): void {
    if (this.#reply.request.cookies[SIGNED_OUT_COOKIE]) this.#reply.clearCookie(SIGNED_OUT_COOKIE, this.#options);
  }
}

export function loginCookie(name: string, request: FastifyRequest, reply: FastifyReply): LoginCookie {
  return isFromShell(request) ? shellLogin(request, reply) : new BrowserLogin(name, request, reply);
}

/** Browsers attach cookies to requests that other websites make, so a change must come from our own pages. */
export function refuseCrossSite(request: FastifyRequest): void {
  if (request.method === 'GET' || request.method === 'HEAD' || isFromShell(request)) return;

  const { origin, 'sec-fetch-site': fetchSite } = request.headers;
  // Browsers send the fetch metadata over HTTPS only.
  const isOwn = fetchSite ? fetchSite === 'same-origin' : !origin || origin.split('://')[1] === request.host;

  if (!isOwn) throw generalProblem('cross-site-request');
}

export function bearerToken(request: FastifyRequest): string | undefined {
  return request.headers.authorization?.match(/^Bearer +(\S+)$/i)?.[1];
}

export function credentialsOf(request: FastifyRequest, cookieName: string, contract: RouteContract): Credentials {
  const { site } = request.query as { site?: unknown };
  const isShell = isFromShell(request);
  const inCookie = request.cookies[SIGNED_OUT_COOKIE] ? undefined : request.cookies[cookieName];
  const loginSecret = isShell ? shellSecret(request) : inCookie;

  return {
    loginSecret,
    token: isShell && loginSecret ? undefined : bearerToken(request),
    site: typeof site === 'string' ? site : undefined,
    usualSite: isShell ? String(request.headers[SHELL_HEADER]) : request.cookies[SITE_COOKIE],
    viewerId: request.headers[VIEWER_HEADER]?.toString(),
    isBackground: contract.background,
    atAnySite: contract.atAnySite,
  };
}

/** False when a tab still shows one person's data although another has since signed in in that browser. */
export function isExpectedViewer(request: FastifyRequest, actor: Actor): boolean {
  return (request.headers[VIEWER_HEADER] ?? actor.id) === actor.id;
}

export function originOf(request: FastifyRequest): string {
  const claimed = (!isFromShell(request) && request.headers.origin) || `${request.protocol}://${request.host}`;
  if (!URL.canParse(claimed)) throw generalProblem('cross-site-request');

  return new URL(claimed).origin;
}
