import { describe, expect, it } from 'vitest';
import { addMinutes } from '#core/time';
import { inviteBack } from '#features/accounts/server';
import { firstSiteOperator } from '#features/sites/server';
import { timedCode } from '#test/authenticator';
import { startMailingSchool } from '#test/post';
import { NOW, PASSWORD, records, refusal, startSchool } from '#test/server';
import { addAnnexe } from '#test/sites';

const NORTH = { name: 'North', zone: 'Europe/London', password: PASSWORD };
const EMAIL = 'tomas@home.example';
const NEW = 'another password';

const namesOf = ({ sites }) => sites.map(({ name }) => name);

/** Tomás teaches at the first site, and is invited to the second. */
async function startTwoSites(start = startSchool) {
  const school = await start();
  const annexe = await addAnnexe(school);
  const tomas = await school.signIn(await school.addPerson('Tomás Vidal', ['teacher'], { email: EMAIL }));
  const there = await annexe.addPerson(['teacher'], { email: EMAIL });

  async function signIn(username, password = PASSWORD, siteId = undefined) {
    const client = school.visitor();
    await client.call('POST /login', { body: { username, password, siteId } });

    return client.call('GET /me');
  }

  return { ...school, annexe, tomas, there, signIn, enter: school.signIn };
}

describe('adding a site', () => {
  it('makes its founder an administrator there, under the same login', async () => {
    const { admin, addPerson, visitor } = await startSchool();
    await addPerson('Ana Alba');

    const { site, invitation } = await admin.call('POST /sites', { body: NORTH });
    const viewer = await admin.call('GET /me', { query: { site: site.id } });

    expect(invitation).toBeUndefined();
    expect(viewer).toMatchObject({ name: 'Ada Admin', username: 'ada', site, runsInstallation: false });
    expect(viewer.roles).toEqual(['administrator', 'teacher']);
    expect(namesOf(viewer)).toEqual(['Test School', 'North']);
    expect(namesOf(await visitor().call('GET /sites'))).toEqual(['Test School', 'North']);
    expect((await admin.call('GET /people', { query: { site: 'north' } })).people).toHaveLength(1);
  });

  it('is refused without the password, under a name in use, by a token and by another site', async () => {
    const school = await startSchool();
    const annexe = await addAnnexe(school);
    const details = { name: 'Script', scopes: ['all'], days: 1, password: PASSWORD };
    const { token } = await school.admin.call('POST /tokens', { body: details });
    const add = (client, changes) => refusal(client.call('POST /sites', { body: { ...NORTH, ...changes } }));
    const before = await records(school.context);

    expect(await add(school.admin, { password: NEW })).toBe('wrong-password');
    expect(await add(school.admin, { name: 'ANNEXE' })).toBe('site-name-taken');
    expect(await add(school.visitor({ authorization: `Bearer ${token}` }))).toBe('no-account');
    expect(await add(annexe.admin)).toBe('forbidden');
    expect(await refusal(annexe.admin.call('PUT /site', { body: { ...NORTH, name: 'Test School' } }))).toBe(
      'site-name-taken',
    );
    expect(await records(school.context)).toEqual(before);
  });

  it("leaves backups to the first site's administrators", async () => {
    const { admin, annexe } = await startTwoSites();

    expect(await refusal(admin.call('GET /backups'))).toBeUndefined();
    expect(await refusal(annexe.admin.call('GET /backups'))).toBe('forbidden');
    expect(await refusal(annexe.admin.call('POST /backups'))).toBe('forbidden');
  });
});

describe('joining with an account', () => {
  it('opens both sites, and ends the logins from before', async () => {
    const { annexe, tomas, there } = await startTwoSites();

    const both = await annexe.join(there, tomas);

    expect((await both.call('GET /me')).sites.map(({ personId }) => personId)).toEqual([tomas.id, there.id]);
    expect(await refusal(tomas.call('GET /me'))).toBe('not-signed-in');
    expect(await refusal(annexe.join(there, tomas))).toBe('invitation-invalid');
  });

  it('takes the second step, and keeps the invitation until that is right', async () => {
    const { annexe, tomas, there, clock } = await startTwoSites();
    const { secret } = await tomas.call('POST /me/two-step', { body: { password: PASSWORD } });
    await tomas.call('POST /me/two-step/confirm', { body: { code: timedCode(secret, NOW) } });
    clock.now = addMinutes(NOW, 5);

    expect(await refusal(annexe.join(there, tomas))).toBe('second-step-needed');
    expect(await refusal(annexe.join(there, tomas, { code: timedCode(secret, NOW) }))).toBe('second-step-wrong');
    expect(await refusal(annexe.join(there, tomas, { code: timedCode(secret, clock.now) }))).toBeUndefined();
  });

  it('shares the limit on guessing with signing in', async () => {
    const { annexe, tomas, there, signIn } = await startTwoSites();

    for (let count = 0; count < 10; count++)
      expect(await refusal(annexe.join(there, tomas, { password: NEW }))).toBe('sign-in-failed');

    expect(await refusal(annexe.join(there, tomas))).toBe('too-many-sign-ins');
    expect(await refusal(signIn(tomas.id))).toBe('too-many-sign-ins');
  });

  it('is refused to an account that has a person at the site', async () => {
    const { annexe, there, context } = await startTwoSites();
    const before = await records(context);

    expect(await refusal(annexe.join(there, { id: 'eve' }))).toBe('already-at-site');
    expect(await records(context)).toEqual(before);
  });

  it('replaces a separate account, when the invitation is a reset', async () => {
    const { annexe, tomas, there, visitor, signIn } = await startTwoSites();
    await visitor().call('POST /invitations/accept', {
      body: { secret: there.secret, username: 'second', password: NEW },
    });

    await annexe.join({ secret: await annexe.invite(there, true) }, tomas);

    expect(namesOf(await signIn(tomas.id))).toEqual(['Test School', 'Annexe']);
    expect(await refusal(signIn('second', NEW))).toBe('sign-in-failed');
  });
});

describe('a login with two sites', () => {
  it("acts at the viewer's site, else the one named, else the cookie's", async () => {
    const { annexe, tomas, there, visitor } = await startTwoSites();
    await annexe.join(there, tomas);
    const login = await visitor().fetch('/api/v1/login', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ username: tomas.id, password: PASSWORD }),
    });
    const cookie = login.headers.getSetCookie()[0].split(';')[0];
    const usual = { cookie: `${cookie}; adsum-site=${annexe.id}` };
    const siteOf = (headers, site) =>
      visitor(headers)
        .call('GET /site', { query: { site } })
        .then(
          ({ name }) => name,
          ({ code }) => code,
        );

    expect(await siteOf({ cookie })).toBe('site-required');
    expect(await siteOf(usual)).toBe('Annexe');
    expect(await siteOf(usual, 'Test School')).toBe('Test School');
    expect(await siteOf({ ...usual, 'adsum-viewer': tomas.id }, 'Annexe')).toBe('Test School');

    await annexe.admin.on('PUT /people/:id/suspended', there, { suspended: true, password: PASSWORD });
    expect(await siteOf({ ...usual, 'adsum-viewer': there.id })).toBe('not-signed-in');
    expect(await siteOf(usual)).toBe('Test School');
  });

  it('tells two students with one number apart by the site picked', async () => {
    const { annexe, addPerson, enter, visitor, signIn } = await startTwoSites();
    const here = await enter(await addPerson('Ana Alba', ['student'], { externalId: '1001' }));
    const { id, secret } = await annexe.addPerson(['student'], { externalId: '1001' });
    await visitor().call('POST /invitations/accept', { body: { secret, username: 'other', password: PASSWORD } });

    expect((await signIn('1001', PASSWORD, annexe.id)).id).toBe(id);
    expect((await signIn('1001', PASSWORD, (await here.call('GET /site')).id)).id).toBe(here.id);
  });
});

describe("one site's administrator", () => {
  it('gets only their own site by resetting a shared account', async () => {
    const { annexe, tomas, there, visitor, signIn } = await startTwoSites();
    const both = await annexe.join(there, tomas);
    const secret = await annexe.invite(there, true);
    const accept = (username) =>
      visitor().call('POST /invitations/accept', { body: { secret, username, password: NEW } });

    expect(await refusal(accept(tomas.id))).toBe('username-taken');
    await accept('usurper');

    expect(namesOf(await signIn('usurper', NEW))).toEqual(['Annexe']);
    expect(namesOf(await signIn(tomas.id))).toEqual(['Test School']);
    expect(namesOf(await both.call('GET /me'))).toEqual(['Test School']);
  });

  it('gets no reset link by changing the address, before or after the accounts were joined', async () => {
    const { admin, annexe, tomas, there, visitor, deliver } = await startTwoSites(startMailingSchool);
    const setAddress = (client, person, email) =>
      client.on('PUT /people/:id', person, { givenName: 'T', familyName: 'V', email, password: PASSWORD });

    async function links() {
      await visitor().call('POST /password-reset/ask', { body: { username: tomas.id } });

      return (await deliver()).filter(({ link }) => link?.includes('/reset#'));
    }

    await setAddress(admin, tomas, 'ada@school.example');
    const [{ secret }] = await links();
    await annexe.join(there, tomas);

    expect(await refusal(visitor().call('POST /password-reset', { body: { secret, password: NEW } }))).toBe(
      'reset-link-invalid',
    );
    expect(await links()).toEqual([]);

    await setAddress(admin, tomas, EMAIL);
    expect(await links()).toMatchObject([{ to: EMAIL }]);
  });

  it('cannot do what the command line can, which resets the whole account', async () => {
    const { annexe, tomas, there, visitor, context, signIn } = await startTwoSites();
    await annexe.join(there, tomas);

    const { secret } = await inviteBack(context, await firstSiteOperator(context), tomas.id);
    await visitor().call('POST /invitations/accept', { body: { secret, username: tomas.id, password: NEW } });

    expect(namesOf(await signIn(tomas.id, NEW))).toEqual(['Test School', 'Annexe']);
  });
});
