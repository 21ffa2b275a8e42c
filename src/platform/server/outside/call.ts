import type { IncomingHttpHeaders } from 'node:http';
import { generalProblem } from '#core/general-problems';
import { isAllowedOrigin, readLimited, send, USUAL, withinTime } from './download';

export interface OutsideRequest {
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string;
}

export interface OutsideAnswer {
  status: number;
  isOk: boolean;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** For a call that carries a secret or people's data. It needs HTTPS, and follows no redirect, which would pass them on. */
export function callOutside(
  address: string,
  { limit = 10 * 2 ** 20, signal: stop, ...request }: OutsideRequest & { limit?: number; signal?: AbortSignal } = {},
): Promise<OutsideAnswer> {
  return withinTime(USUAL, stop, async (signal) => {
    const url = new URL(address);
    if (url.protocol === 'http:' && !isAllowedOrigin(url)) throw generalProblem('address-insecure');

    const response = await send(url, request, signal, USUAL);
    const status = response.statusCode ?? 0;

    return {
      status,
      isOk: status >= 200 && status < 300,
      headers: response.headers,
      body: await readLimited(response, limit),
    };
  });
}
