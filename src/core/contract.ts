import type { z } from 'zod';
import type { Actor, Role, Scope } from './actor';
import type { Area } from './areas';
import { generalProblem } from './general-problems';

export const API_PREFIX = '/api/v1';

/** Names the person whom the app believes is signed in, so that their queued marks never go out as someone else's. */
export const VIEWER_HEADER = 'adsum-viewer';

/** The app names the version of the protocol that it speaks. Programs need not. */
export const PROTOCOL_HEADER = 'adsum-protocol';
export const PROTOCOL = 1;
/** Raise it when an app that is still installed would misread the server, or be misread by it. */
export const OLDEST_PROTOCOL = 1;

/** A phone app sends it, with the site that it is open at. Its login is then a bearer token, and not a cookie. */
export const SHELL_HEADER = 'adsum-shell';

/** Gives a phone app its token, or takes it away with `none`. */
export const LOGIN_HEADER = 'adsum-login';

/** The site that the app is open at, for requests that can name neither it nor a viewer, such as those of images. */
export const SITE_COOKIE = 'adsum-site';

/** A page can't remove the login's cookie, so it sets this one to sign out with no network. The login then opens nothing. */
export const SIGNED_OUT_COOKIE = 'adsum-signed-out';

/** One route, declared once. Validation, the OpenAPI document and the app's typed client all come from it. */
export interface RouteContract {
  summary: string;
  /** Who may call it at all. Commands go on to check which classes and people the caller reaches. */
  access: 'public' | 'kiosk' | readonly Role[];
  /** What a token needs besides: by default `read` for a GET, and `all` for the rest. */
  scope?: Scope;
  /** Someone who has yet to set up two-step sign-in may call it. */
  beforeTwoStep?: boolean;
  /** Someone with several sites need not name one, and is then at the first of them. */
  atAnySite?: boolean;
  /** The app calls it by itself, so it doesn't keep a login from going idle. */
  background?: boolean;
  /** It is refused where this area is switched off. */
  area?: Area;
  params?: z.ZodObject;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** The body is a form that a page of another site posts. No login comes with it, so only a public route can be one. */
  isForeignForm?: boolean;
  /** The body is a file's bytes, up to this many. */
  uploadLimit?: number;
  /** The JSON answer, or the media types of an answer that is a file or a stream. */
  response: z.ZodType | readonly string[];
}

/** Routes by method and path below the API's prefix, such as `GET /classes/:id`. */
export type Contracts = Record<`${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`, RouteContract>;

export function scopeOf(method: string, contract: RouteContract): Scope {
  return contract.scope ?? (method === 'GET' ? 'read' : 'all');
}

/** The limits that come from how the actor signed in, whatever their roles. */
export function requireCredentialsFor({ scopes, needsTwoStep }: Actor, method: string, contract: RouteContract): void {
  const scope = scopeOf(method, contract);

  if (scopes && !scopes.includes('all') && !scopes.includes(scope)) throw generalProblem('scope-missing', { scope });
  if (needsTwoStep && !contract.beforeTwoStep) throw generalProblem('two-step-required');
}
