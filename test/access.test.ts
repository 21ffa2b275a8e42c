import { describe, expect, it } from 'vitest';
import { ROLES } from '#core/actor';
import { records, refusal, startSchool } from '#test/server';
import { WHO_MAY } from '#test/who-may';
import { ROUTES } from '../src/main/server/server';

const PUBLIC = Object.keys(WHO_MAY).filter((name) => WHO_MAY[name].includes('stranger'));
const guarded = ROUTES.filter(({ name }) => !PUBLIC.includes(name));

function sendMalformed(client, name) {
  const [method, path] = name.split(' ');

  return client.fetch(`/api/v1${path.replace(/:\w+/g, 'x')}`, {
    method,
    headers: { 'content-type': 'application/json' },
    body: method === 'GET' ? undefined : '{',
  });
}

describe('every route', () => {
  it('names who may call it, in its contract and in the OpenAPI document', async () => {
    const { paths } = await (await startSchool()).visitor().call('GET /openapi.json');

    for (const { name, contract } of ROUTES) {
      const [method, path] = name.split(' ');
      const { security } = paths[`/api/v1${path.replace(/:(\w+)/g, '{$1}')}`][method.toLowerCase()];

      if (PUBLIC.includes(name)) expect([contract.access, security], name).toEqual(['public', []]);
      else if (WHO_MAY[name].includes('kiosk'))
        expect([contract.access, security], name).toEqual(['kiosk', [{ kiosk: [] }]]);
      else
        expect([contract.access, security], name).toEqual([
          expect.arrayContaining([WHO_MAY[name].includes('student') ? 'student' : 'administrator']),
          [{ token: [] }, { login: [] }],
        ]);
    }
    expect(paths['/api/v1/openapi.json'].get.security).toEqual([]);
    expect(Object.values(paths).flatMap(Object.keys)).toHaveLength(ROUTES.length + 1);
  });

  it('answers 401 without credentials, before it reads the body', async () => {
    const stranger = (await startSchool()).visitor();

    for (const { name } of guarded) {
      const response = await sendMalformed(stranger, name);

      expect([response.status, response.headers.get('content-type'), await response.json()], name).toMatchObject([
        401,
        expect.stringContaining('application/problem+json'),
        { status: 401, code: 'not-signed-in' },
      ]);
    }
  });

  it('answers 403 to a role that it does not list', async () => {
    const { addPerson, signIn } = await startSchool();

    for (const role of ROLES) {
      const client = await signIn(await addPerson(role, [role]));

      for (const { name } of guarded.filter(({ contract }) => !contract.access.includes(role))) {
        const response = await sendMalformed(client, name);
        expect([response.status, (await response.json()).code], `${role}: ${name}`).toEqual([403, 'forbidden']);
      }
    }
  });
});

describe.each(['teacher', 'student'])('a %s of another class', (role) => {
  async function outsider() {
    const school = await startSchool();
    const bio = await school.addClass('BIO', ['Ana Alba']);
    const che = await school.addClass('CHE', ['Otto Other']);
    await school.mark(bio.session, bio.students[0], 'late');

    return { school, bio, client: role === 'teacher' ? che.teacher : await school.signIn(che.students[0]) };
  }

  it('gets nothing by naming the class elsewhere', async () => {
    const { school, bio, client } = await outsider();
    const before = await records(school.context);
    const free = { classId: bio.id, firstDay: '2026-03-02', lastDay: '2026-03-02', name: '' };

    const answers = await Promise.all(
      [
        client.call('GET /classes/:code/report', { params: { code: 'BIO' } }),
        client.call('GET /free-days', { query: { classId: bio.id } }),
        client.call('POST /free-days', { body: free }),
        school.mark(bio.session, bio.students[0], 'absent', { by: client }).then(Promise.reject.bind(Promise)),
      ].map(refusal),
    );
    for (const code of answers) expect(code).toMatch(/^forbidden$|.-not-found$/);

    expect((await client.call('GET /classes')).classes).toMatchObject([{ code: 'CHE' }]);
    expect(JSON.stringify(await client.call('POST /sync', { body: { cursors: { [bio.id]: '' } } }))).not.toContain(
      bio.id,
    );
    await refusal(client.call('POST /invitations', { body: { personIds: [bio.students[0].id] } }));
    expect(await records(school.context)).toEqual(before);
  });
});
