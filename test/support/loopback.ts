import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';

/** Another system, on loopback. `answer` returns `[status, body, headers]`, and a body that isn't text goes as JSON. */
export async function startLoopback(answer, host = '127.0.0.1') {
  const server = http.createServer(async (request, response) => {
    const call = {
      method: request.method,
      url: new URL(request.url, origin),
      headers: request.headers,
      body: await text(request),
    };
    const [status, body = '', headers = {}] = await Promise.resolve()
      .then(() => answer(call))
      .catch((error) => [400, error.message]);
    const isJson = typeof body === 'object' && !(body instanceof Uint8Array);

    response
      .writeHead(status, { 'content-type': isJson ? 'application/json' : 'text/html', ...headers })
      .end(isJson ? JSON.stringify(body) : body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://${host}:${server.address().port}`;

  return { origin, stop: () => server.close().closeAllConnections() };
}
