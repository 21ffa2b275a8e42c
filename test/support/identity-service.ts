import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';

export const CEDULA = '00113918205';
export const OTHER_CEDULA = '22400022111';

const PEOPLE = {
  [CEDULA]: { nombres: 'Rosa Elena', apellidos: 'Peña', sexo: 'F', fechaNacimiento: '09/03/1990' },
  [OTHER_CEDULA]: { nombres: 'Tomás', apellidos: '=Díaz', sexo: 'M', fechaNacimiento: '2015-06-01T00:00:00' },
};

/** A register of people behind OAuth 2.0 client credentials (RFC 6749, section 4.4), on loopback. */
export async function startIdentityService() {
  const service = { fault: null, tokens: new Set(), issued: 0, lookups: [] };

  async function answer(request) {
    if (request.url === '/token') {
      const form = new URLSearchParams(await text(request));
      const [id, secret] = request.headers.authorization
        ? atob(request.headers.authorization.slice(6)).split(':').map(decodeURIComponent)
        : [form.get('client_id'), form.get('client_secret')];
      if (id !== 'adsum' || secret !== 'open-sesame' || form.get('grant_type') !== 'client_credentials')
        return [401, { error: 'invalid_client' }];

      const token = `token-${++service.issued}`;
      service.tokens.add(token);

      return [200, { access_token: token, token_type: 'Bearer', expires_in: 600 }];
    }

    if (!service.tokens.has(request.headers.authorization?.slice(7))) return [401, {}];

    const number = request.url.split('/').at(-1);
    service.lookups.push(number);

    return PEOPLE[number] ? [200, { data: [PEOPLE[number]] }] : [404, {}];
  }

  const server = http.createServer(async (request, response) => {
    if (service.fault === 'silent') return;
    if (service.fault === 'html') return response.end('<html>Maintenance</html>');

    const [status, body] = service.fault === 'down' ? [503, {}] : await answer(request);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const origin = `http://127.0.0.1:${server.address().port}`;

  return Object.assign(service, {
    stop: () => server.close().closeAllConnections(),
    hangUp: () => server.closeAllConnections(),
    settings: {
      ...{
        tokenUrl: `${origin}/token`,
        clientId: 'adsum',
        clientSecret: 'open-sesame',
        scope: '',
        sendsSecretIn: 'header',
      },
      ...{
        lookupUrl: `${origin}/people/{number}`,
        types: ['cedula'],
        dateOrder: 'day-first',
        femaleValues: 'F',
        maleValues: 'M',
      },
      ...{
        namePaths: 'data.0.nombres data.0.apellidos',
        sexPath: 'data.0.sexo',
        birthDatePath: 'data.0.fechaNacimiento',
        categoryPath: '',
      },
    },
  });
}
