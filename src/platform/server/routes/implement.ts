import type { Readable } from 'node:stream';
import type { z } from 'zod';
import type { Actor } from '#core/actor';
import type { Contracts, RouteContract } from '#core/contract';
import type { Context } from '#platform/server/context';

/** An answer that isn't JSON. */
export interface Content {
  body: Buffer | Readable;
  contentType: string;
  /** Offers it as a download under this name. */
  fileName?: string;
  cacheControl?: string;
  /** The length of a stream, so that a download can show its progress. */
  bytes?: number;
  /** For a page or a redirect. */
  status?: number;
  headers?: Record<string, string>;
}

export interface Credentials {
  token?: string;
  loginSecret?: string;
  /** The id or name of a site, for a caller who belongs to several. */
  site?: string;
  /** The person that the app expects to act as, which settles the site too. */
  viewerId?: string;
  /** The id of the site to act at if nothing else names one, provided that the caller belongs to it. */
  usualSite?: string;
  atAnySite?: boolean;
  isBackground?: boolean;
}

/** The cookie that keeps a browser signed in. */
export interface LoginCookie {
  secret: string | undefined;
  /** What to call this browser in a list of logins. */
  readonly deviceName: string;
  set(secret: string): void;
  clear(): void;
}

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined;

interface Call<Contract extends RouteContract> {
  context: Context;
  actor: Contract['access'] extends 'public' ? undefined : Actor;
  params: Parsed<Contract['params']>;
  query: Parsed<Contract['query']>;
  body: Contract extends { uploadLimit: number } ? Buffer : Parsed<Contract['body']>;
  cookie: LoginCookie;
  /** Where the caller's browser has the app open. They can claim any, so it never goes into a link for someone else. */
  origin(): string;
}

// A route that answers `{}` has a command that returns nothing.
type Json<Value> = Value extends Record<string, never> ? unknown : Value;
type Answer<Response> = Response extends z.ZodType ? Json<z.output<Response>> : Content;

type Handlers<All extends Contracts> = {
  [Name in keyof All]: All[Name] extends RouteContract
    ? (call: Call<All[Name]>) => Promise<Answer<All[Name]['response']>>
    : never;
};

export interface AnyCall extends Pick<Call<RouteContract>, 'context' | 'cookie' | 'origin'> {
  actor: Actor | undefined;
  params?: Record<string, unknown>;
  query?: Record<string, unknown>;
  body: unknown;
}

export interface Route {
  name: string;
  /** The heading that it stands under in the OpenAPI document. */
  tag: string;
  contract: RouteContract;
  handle(call: AnyCall): Promise<unknown>;
}

/** Pairs each contract with its handler. One without the other is a type error. */
export function implement<All extends Contracts>(tag: string, contracts: All, handlers: Handlers<All>): Route[] {
  return Object.entries<RouteContract>(contracts).map(([name, contract]) => ({
    name,
    tag,
    contract,
    handle: handlers[name as keyof All] as Route['handle'],
  }));
}
