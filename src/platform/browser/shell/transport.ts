import { EventSource } from 'eventsource';
import { API_PREFIX, LOGIN_HEADER, SHELL_HEADER } from '#core/contract';
import { lastSiteId } from '#platform/browser/state';
import { loginToken } from './login-token';
import { serverOrigin } from './server';

/**
 * Sends the app's calls to the chosen server, with the login as a bearer token from the phone's protected storage. It
 * replaces `fetch` and `EventSource`, so that the rest of the app need not know where it runs.
 */
export async function routeToServer(): Promise<void> {
  const server = serverOrigin();
  const plainFetch = fetch;

  async function send(input: RequestInfo | URL, request: RequestInit = {}): Promise<Response> {
    const url = new URL(input instanceof Request ? input.url : input, location.href);
    if (url.host !== location.host || !url.pathname.startsWith(API_PREFIX)) return plainFetch(input, request);

    const [headers, sent] = [new Headers(request.headers), loginToken.get()];
    headers.set(SHELL_HEADER, lastSiteId.get() ?? 'any');
    if (sent && !headers.has('authorization')) headers.set('authorization', `Bearer ${sent}`);

    const response = await plainFetch(server + url.pathname + url.search, { ...request, headers, credentials: 'omit' });
    const given = response.headers.get(LOGIN_HEADER);
    // An answer that was under way must not bring back a login that has since been left.
    if (given && loginToken.get() === sent) await loginToken.keep(given === 'none' ? null : given);

    return response;
  }

  await loginToken.recall();
  Object.assign(globalThis, { fetch: send, EventSource });
}
