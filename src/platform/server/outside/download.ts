import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { generalProblem } from '#core/general-problems';
import { Problem } from '#core/problem';
import { listedIn } from '#core/text';
import { isPublicAddress } from './addresses';
import type { OutsideRequest } from './call';

const MOST_REDIRECTS = 5;

interface Surroundings {
  resolve(host: string): Promise<LookupAddress[]>;
  timeoutMs: number;
}

export const USUAL: Surroundings = { resolve: (host) => lookup(host, { all: true }), timeoutMs: 20_000 };

/** Why a call to another server came to nothing, in a word that is safe to show. */
export function failureOf(error: unknown): string {
  const { code, name, cause } = error as { code?: unknown; name: string; cause?: unknown };
  if (/^(Abort|Timeout)Error$/.test(name)) return 'timeout';
  if (cause instanceof Error) return failureOf(cause);

  return typeof code === 'string' ? code : name;
}

export async function readLimited(body: AsyncIterable<Uint8Array>, limit: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;

  for await (const part of body) {
    size += part.length;
    if (size > limit) throw generalProblem('address-too-large', { limit: limit / 2 ** 20 });
    parts.push(part);
  }

  return Buffer.concat(parts);
}

export function isAllowedOrigin({ origin }: URL): boolean {
  return listedIn(process.env.ADSUM_PRIVATE_ORIGINS ?? '').includes(origin);
}

/** It connects to the very addresses that it checked, so a name can't point elsewhere in between. */
export async function send(
  url: URL,
  { method = 'GET', headers, body }: OutsideRequest,
  signal: AbortSignal,
  { resolve: resolveHost }: Surroundings,
): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw generalProblem('address-failed', { cause: url.protocol });

  const addresses = await resolveHost(url.hostname.replace(/^\[|\]$/g, ''));
  if (!isAllowedOrigin(url) && !addresses.every(({ address }) => isPublicAddress(address)))
    throw generalProblem('address-private');

  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(
        url,
        {
          signal,
          agent: false,
          method,
          headers: { 'user-agent': 'Adsum', ...headers },
          lookup: (_name, { all }, done) =>
            all ? done(null, addresses) : done(null, addresses[0]?.address ?? '', addresses[0]?.family),
        },
        resolve,
      )
      .on('error', reject)
      .end(body);
  });
}

async function follow(
  address: string,
  limit: number,
  signal: AbortSignal,
  surroundings: Surroundings,
): Promise<Buffer> {
  let url = new URL(address.replace(/^webcal:/i, 'https:'));

  for (let redirects = 0; ; redirects++) {
    const response = await send(url, {}, signal, surroundings);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return readLimited(response, limit);

    response.destroy();
    if (!headers.location || redirects === MOST_REDIRECTS)
      throw generalProblem('address-failed', { cause: `HTTP ${statusCode}` });
    url = new URL(headers.location, url);
  }
}

/** Every failure becomes a problem that names its cause. */
export async function withinTime<Result>(
  { timeoutMs }: Surroundings,
  stop: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  // Not `AbortSignal.timeout`: inside `any`, Node 20 collects it as garbage, and it never fires.
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), timeoutMs);

  try {
    return await work(stop ? AbortSignal.any([deadline.signal, stop]) : deadline.signal);
  } catch (error) {
    throw error instanceof Problem ? error : generalProblem('address-failed', { cause: failureOf(error) });
  } finally {
    clearTimeout(timer);
  }
}

/** Fetches an address that a user gave. They can't aim it at the server's own network. */
export function download(address: string, limit: number, stop?: AbortSignal, surroundings = USUAL): Promise<Buffer> {
  return withinTime(surroundings, stop, (signal) => follow(address, limit, signal, surroundings));
}
