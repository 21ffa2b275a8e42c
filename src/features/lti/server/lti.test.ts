import { describe, expect, it } from 'vitest';
import { commandLineActor } from '#features/sites/server';
import { allowed } from '#test/allowed';
import { timedCode } from '#test/authenticator';
import { CLAIM, startPlatform, WRONG_KEY } from '#test/lti-platform';
import { addHistory, inboxOf } from '#test/school';
import { PASSWORD, refusal, startSchool } from '#test/server';
import { exchangeNightly } from './exchange';

async function start(settings) {
  const school = await startSchool();
  const lms = allowed(await startPlatform({ now: () => Date.parse(school.clock.now) }));
  lms.tool = { origin: school.origin, server: school.origin };
  const platform = await school.admin.call('POST /lti-platforms', {
    body: { ...lms.settings, ...settings, password: PASSWORD },
  });

  async function begin(browser, user) {
    const { url, secret } = await browser.call('POST /lti/start', { body: { iss: lms.origin, login_hint: user } });

    return { secret, ...Object.fromEntries(new URL(url).searchParams) };
  }

  /** As the platform's page posts it. Returns the ticket. */
  async function answer(fields) {
    const response = await fetch(`${school.origin}/api/v1/lti/launch`, {
      method: 'POST',
      body: new URLSearchParams(fields),
      redirect: 'manual',
      headers: { origin: lms.origin },
    });

    return response.headers.get('location').replace('/launch#ticket=', '');
  }

  async function launch(user, { claims, key, browser = school.visitor() } = {}) {
    const { secret, state, nonce } = await begin(browser, user);
    const ticket = await answer({ state, id_token: await lms.sign(user, nonce, claims, key) });
    const { classId } = await browser.call('POST /lti/finish', { body: { secret, ticket } });

    return { ...browser, ...(await browser.call('GET /me')), ofClass: { id: classId } };
  }

  return { ...school, lms, platform, begin, answer, launch };
}

describe('a launch', () => {
  it('makes the teacher’s class, and signs a student in to it as the person of the same id', async () => {
    const { launch, addPerson, report } = await start();
    const known = await addPerson('Uma Known', ['student'], { externalId: '0042' });
    expect(await refusal(launch('uma'))).toBe('lti-class-not-ready');

    const [tess, uma] = [await launch('tess'), await launch('uma')];
    expect(await tess.on('GET /classes/:id', tess.ofClass)).toMatchObject({
      code: 'AST',
      name: 'Astronomy',
      canManage: true,
    });
    expect([uma.id, uma.ofClass, (await report('AST')).people]).toMatchObject([
      known.id,
      tess.ofClass,
      [{ id: known.id }],
    ]);
    expect(await launch('tess')).toMatchObject({ id: tess.id, ofClass: tess.ofClass });
  });

  it('lets no new student into last year’s class', async () => {
    const { launch } = await start();
    const tess = await launch('tess');
    await tess.on('PATCH /classes/:id', tess.ofClass, { archived: true });

    expect(await refusal(launch('uma'))).toBe('lti-class-not-ready');
    expect((await launch('tess')).ofClass).not.toEqual(tess.ofClass);
  });

  it.each([
    ['another key', { key: WRONG_KEY }, 'signature'],
    ['another issuer', { claims: { iss: 'https://other.example' } }, 'iss'],
    ['another tool', { claims: { aud: 'other' } }, 'aud'],
    ['several tools', { claims: { aud: ['adsum', 'other'] } }, 'azp'],
    ['an end in the past', { claims: { exp: 1 } }, 'exp'],
    ['another launch’s nonce', { claims: { nonce: 'old' } }, 'nonce'],
    ['another kind of message', { claims: { [`${CLAIM}/message_type`]: 'LtiDeepLinkingRequest' } }, 'message_type'],
    ['another deployment', { claims: { [`${CLAIM}/deployment_id`]: '9' } }, 'deployment 9'],
    [
      'only a role in the institution',
      { claims: { [`${CLAIM}/roles`]: ['http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor'] } },
      'inside a course',
    ],
  ])('with %s is refused', async (_, options, cause) => {
    const { launch, stored } = await start();

    await expect(launch('tess', options)).rejects.toThrow(cause);
    expect([(await stored('people')).length, (await stored('logins')).length]).toEqual([1, 1]);
  });

  it('is good once, and only for the tab that began it and got the answer', async () => {
    const { begin, answer, lms, visitor } = await start();
    const browser = visitor();
    const [{ secret, state, nonce }, other] = [await begin(browser, 'tess'), await begin(browser, 'tess')];
    const fields = { state, id_token: await lms.sign('tess', nonce) };
    const [ticket, replayed] = [await answer(fields), await answer(fields)];
    const finish = (body) => refusal(browser.call('POST /lti/finish', { body }));

    expect([await finish({ secret, ticket: replayed }), await finish({ secret: other.secret, ticket })]).toEqual([
      'lti-launch-spent',
      'lti-launch-spent',
    ]);
    expect([await finish({ secret, ticket }), await finish({ secret, ticket })]).toEqual([
      undefined,
      'lti-launch-spent',
    ]);
    expect(await finish({ secret: other.secret, ticket: await answer({ ...fields, state: other.state }) })).toBe(
      'lti-launch-invalid',
    );
  });

  it('opens no account by an address unless those are trusted, and an administrator’s only to its holder', async () => {
    const [wary, trusting] = [await start(), await start({ trustsAddresses: true })];
    const boss = (school) => school.addPerson('Tess Boss', ['administrator', 'teacher'], { email: 'tess@lms.example' });
    const [stranger, holder] = [await boss(wary), await trusting.signIn(await boss(trusting))];

    expect((await wary.launch('tess')).id).not.toBe(stranger.id);
    expect(await refusal(trusting.launch('tess'))).toBe('lti-sign-in-first');
    expect((await trusting.launch('tess', { browser: holder })).id).toBe(holder.id);
  });

  it('asks for the second step of someone who has one', async () => {
    const { launch, begin, answer, lms, visitor, clock } = await start();
    const tess = await launch('tess');
    const { secret: key } = await tess.call('POST /me/two-step', { body: { password: '' } });
    await tess.call('POST /me/two-step/confirm', { body: { code: timedCode(key, clock.now) } });

    const browser = visitor();
    const { secret, state, nonce } = await begin(browser, 'tess');
    const ticket = await answer({ state, id_token: await lms.sign('tess', nonce) });
    expect(await refusal(browser.call('POST /lti/finish', { body: { secret, ticket } }))).toBe('second-step-needed');

    clock.now = '2026-03-02T08:09:00.000Z';
    await browser.call('POST /lti/finish', { body: { secret, ticket, code: timedCode(key, clock.now) } });
    expect((await browser.call('GET /me')).id).toBe(tess.id);
  });

  it('begins at a page that may be framed, and keeps the platform’s words as text', async () => {
    const { visitor } = await start();
    const response = await visitor().fetch(`/api/v1/lti/login?iss=x&login_hint=${encodeURIComponent('"><script>')}`);

    expect(response.headers.get('content-security-policy')).not.toContain('frame-ancestors');
    expect(await response.text()).toContain('href="/launch#iss=x&amp;login_hint=%22%3E%3Cscript%3E"');
  });
});

describe('the services', () => {
  async function startLinked() {
    const school = await start();
    const tess = await school.launch('tess');
    const sync = (what, query) => tess.on(`POST /classes/:id/lti/${what}`, tess.ofClass, undefined, query);

    return { ...school, tess, sync };
  }

  it('bring the roster page by page, and remove only those whom the platform has dropped', async () => {
    const { sync, lms, tess, stored } = await startLinked();
    expect([(await sync('roster', { dryRun: true })).joining, await stored('enrolments')]).toEqual([
      ['Uma Reyes', 'Vic Stone'],
      [],
    ]);

    await sync('roster');
    await tess.on('POST /classes/:id/members', tess.ofClass, { givenName: 'By', familyName: 'Hand' });
    lms.members[2].status = 'Inactive';
    expect(await sync('roster')).toMatchObject({ joining: [], leaving: ['Vic Stone'] });

    lms.members = [];
    expect(await refusal(sync('roster'))).toBe('lti-roster-empty');
  });

  it('send the percentages that changed into one column, past a student who is refused', async () => {
    const school = await startLinked();
    const { sync, lms, tess } = school;
    await sync('roster');
    const [uma, vic] = (await tess.on('GET /classes/:id/members', tess.ofClass)).members;
    const sessions = await addHistory(school, tess.ofClass, vic, ['present', 'absent', 'present']);
    await school.mark(sessions[0], uma, 'absent');
    const [left] = lms.members.splice(1, 1);

    expect([(await sync('scores', { dryRun: true })).counts, lms.scores]).toEqual([{ scores: 2 }, []]);
    expect((await sync('scores')).scores.map(({ refusal }) => refusal)).toEqual([
      'HTTP 400 Incorrect score received',
      null,
    ]);
    lms.members.push(left);
    await sync('scores');

    expect(lms.columns).toMatchObject([{ label: 'Attendance', scoreMaximum: 100 }]);
    expect(lms.scores).toMatchObject([
      { userId: 'vic', scoreGiven: 66.67, scoreMaximum: 100, gradingProgress: 'FullyGraded' },
      { userId: 'uma', scoreGiven: 0 },
    ]);
  });

  it('go on with a new key pair once the vault key is lost', async () => {
    const { sync, context, visitor } = await startLinked();
    const published = async () => (await visitor().call('GET /lti/keys')).keys;
    const before = await published();
    await context.files.remove('vault-key');

    expect((await sync('roster')).joining).toEqual(['Uma Reyes', 'Vic Stone']);
    expect(await published()).toEqual([expect.not.objectContaining({ n: before[0].n })]);
  });

  it('name what failed, in a test and in a nightly run, and send no token to another server', async () => {
    const { sync, lms, tess, admin, platform, context, clock } = await startLinked();
    await admin.on('POST /lti-platforms/:id/test', platform);

    lms.fault = ({ url }) =>
      url.pathname === '/memberships'
        ? [200, { members: [] }, { link: '<http://other.invalid/>; rel="next"' }]
        : undefined;
    await expect(sync('roster')).rejects.toThrow('rel="next"');
    lms.fault = ({ url }) => (url.pathname.endsWith('token.php') ? [400, { error: 'invalid_client' }] : undefined);
    await expect(admin.on('POST /lti-platforms/:id/test', platform)).rejects.toThrow(/OAuth.*invalid_client/);

    await tess.on('PUT /classes/:id/lti', tess.ofClass, { isNightly: true });
    clock.now = '2026-03-03T02:00:00.000Z';
    await exchangeNightly(context, await commandLineActor(context));
    lms.fault = () => undefined;
    clock.now = '2026-03-04T02:00:00.000Z';
    await exchangeNightly(context, await commandLineActor(context));

    expect((await tess.on('GET /classes/:id/runs', tess.ofClass)).runs.slice(0, 2)).toMatchObject([
      { state: 'done', counts: { enrolled: 2 } },
      { state: 'failed' },
    ]);
    expect(await inboxOf(admin, /needs attention/)).toHaveLength(1);
  });
});
