import { describe, expect, it, onTestFinished } from 'vitest';
import { addMinutes } from '#core/time';
import { timedCode } from '#test/authenticator';
import { startIdentityProvider } from '#test/identity-provider';
import { everything, NOW, PASSWORD, refusal, startSchool } from '#test/server';
import { addAnnexe } from '#test/sites';
import { addressIn, rolesIn } from '../domain';

const ANA = { sub: '1', email: 'Ana@school.example', email_verified: true, given_name: 'Ana', family_name: 'Alba' };
const BY_CLAIM = { rolesClaim: 'realm_access.roles', roleValues: [{ role: 'teacher', value: 'staff' }] };

async function startFederated(changes = {}) {
  const school = await startSchool();
  const edge = await startIdentityProvider(`${school.origin}/signed-on`);
  onTestFinished(edge.stop);

  const body = { ...edge.settings, ...changes, password: PASSWORD };
  const provider = await school.admin.call('POST /identity-providers', { body });

  /** Goes to the provider and back, as a browser would. */
  async function visit(person) {
    const client = school.visitor();
    const cookies = new Map();
    let { url, secret } = await client.call('POST /sign-on/start', { body: { providerId: provider.id } });
    edge.person = person;

    while (!url.startsWith(school.origin)) {
      const { headers } = await fetch(url, {
        redirect: 'manual',
        headers: { cookie: [...cookies.values()].join('; ') },
      });
      for (const cookie of headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
      url = new URL(headers.get('location'), url).href;
    }

    const returning = { providerId: provider.id, secret, query: new URL(url).search };
    const finish = (changes) => client.call('POST /sign-on/finish', { body: { ...returning, ...changes } });

    return { ...client, ...returning, finish };
  }

  async function signOn(person) {
    const client = await visit(person);
    await client.finish();

    return { ...client, ...(await client.call('GET /me')) };
  }

  return { ...school, body, provider, visit, signOn };
}

describe('single sign-on', () => {
  it('adds a newcomer as a student with no password, and knows them again under a new address', async () => {
    const { signOn, visitor } = await startFederated();
    const ana = await signOn(ANA);

    expect(ana).toMatchObject({
      name: 'Ana Alba',
      roles: ['student'],
      username: 'ana@school.example',
      hasPassword: false,
    });
    expect((await signOn({ ...ANA, email: 'ana.cruz@school.example' })).id).toBe(ana.id);
    expect(await refusal(visitor().call('POST /login', { body: { username: ana.username, password: '' } }))).toBe(
      'sign-in-failed',
    );
  });

  it("finds the person on record, and keeps their address's next holder out", async () => {
    const { addPerson, signOn } = await startFederated({ addsPeople: false });
    const known = await addPerson('Ana Known', ['teacher'], { email: 'ana@school.example' });

    expect(await signOn(ANA)).toMatchObject({ id: known.id, roles: ['teacher'] });
    expect(await refusal(signOn({ ...ANA, sub: '2' }))).toBe('address-unknown');
    expect(await refusal(signOn({ ...ANA, sub: '3', email: 'new@school.example' }))).toBe('address-unknown');
  });

  it('lets in only verified addresses in the listed domains, and logs the others', async () => {
    const { admin, signOn, stored } = await startFederated();

    expect(await refusal(signOn({ ...ANA, email: 'ana@evil-school.example' }))).toBe('address-outside');
    expect(await refusal(signOn({ ...ANA, email_verified: false }))).toBe('address-unverified');
    expect(await refusal(signOn({ ...ANA, email_verified: undefined }))).toBe('address-unverified');
    expect(await refusal(signOn({}))).toBe('sign-on-refused');

    expect(await stored('people')).toHaveLength(1);
    expect((await admin.call('GET /audit', { query: { kind: 'sign-in', refused: true } })).lines).toHaveLength(4);
  });

  it('stores the client secret encrypted, and asks for it again once the key is lost', async () => {
    const { admin, body, context, provider, signOn, visitor } = await startFederated();
    const save = (clientSecret) =>
      refusal(admin.on('PUT /identity-providers/:id', provider, { ...body, clientSecret }));

    expect(await save('')).toBeUndefined();
    expect(JSON.stringify(await everything(context))).not.toContain(body.clientSecret);
    expect(await refusal(signOn(ANA))).toBeUndefined();

    await context.files.remove('vault-key');
    expect((await visitor().call('GET /sign-on')).providers).toHaveLength(1);
    expect([await refusal(signOn(ANA)), await save('')]).toEqual(Array(2).fill('client-secret-unreadable'));

    await save(body.clientSecret);
    expect(await refusal(signOn(ANA))).toBeUndefined();
  });

  it('leaves a teacher who is also a parent their children', async () => {
    const { addPerson, signOn } = await startFederated(BY_CLAIM);
    await addPerson('Ana Alba', ['guardian'], { email: 'ana@school.example' });

    expect((await signOn({ ...ANA, realm_access: { roles: ['staff'] } })).roles.toSorted()).toEqual([
      'guardian',
      'teacher',
    ]);
  });

  it('follows roles from claims at every sign-in, but never unmakes the last administrator', async () => {
    const { admin, signOn } = await startFederated(BY_CLAIM);
    const ada = await admin.call('GET /me');
    await admin.on('PUT /people/:id', ada, {
      password: PASSWORD,
      givenName: 'Ada',
      familyName: 'Admin',
      email: 'ada@school.example',
    });

    expect((await signOn({ ...ANA, realm_access: { roles: ['staff', 'other'] } })).roles).toEqual(['teacher']);
    expect((await signOn(ANA)).roles).toEqual(['student']);
    expect(await signOn({ ...ANA, sub: '2', email: 'ada@school.example' })).toMatchObject({
      id: ada.id,
      roles: ada.roles,
    });
  });

  it("does not carry whoever used a student's invitation into staff", async () => {
    const { addPerson, signIn, signOn, visitor } = await startFederated(BY_CLAIM);
    const squatter = await signIn(await addPerson('Made Up', ['student'], { email: ANA.email }));

    expect(await signOn({ ...ANA, realm_access: { roles: ['staff'] } })).toMatchObject({
      id: squatter.id,
      hasPassword: false,
    });
    expect(await refusal(squatter.call('GET /me'))).toBe('not-signed-in');
    expect(await refusal(visitor().call('POST /login', { body: { username: squatter.id, password: PASSWORD } }))).toBe(
      'sign-in-failed',
    );
  });

  it("refuses an answer that is replayed, late, or another browser's", async () => {
    const { visit, clock } = await startFederated();
    const [first, second, third] = [await visit(ANA), await visit(ANA), await visit(ANA)];

    expect(await refusal(second.finish({ query: first.query }))).toBe('sign-on-refused');
    await first.finish();
    expect(await refusal(first.finish())).toBe('sign-on-expired');

    clock.now = addMinutes(NOW, 16);
    expect(await refusal(third.finish())).toBe('sign-on-expired');
  });

  it('still asks for the second step, and keeps a suspended person out', async () => {
    const { admin, clock, signOn, visit } = await startFederated();
    const ana = await signOn(ANA);
    const { secret } = await ana.call('POST /me/two-step', { body: { password: '' } });
    await ana.call('POST /me/two-step/confirm', { body: { code: timedCode(secret, NOW) } });

    clock.now = addMinutes(NOW, 1);
    const again = await visit(ANA);
    expect(await refusal(again.finish())).toBe('second-step-needed');
    expect(await refusal(again.finish({ code: 'wrong' }))).toBe('second-step-wrong');
    await again.finish({ code: timedCode(secret, clock.now) });
    expect((await again.call('GET /me')).id).toBe(ana.id);

    clock.now = addMinutes(NOW, 2);
    await admin.on('PUT /people/:id/suspended', ana, { suspended: true, password: PASSWORD });
    expect(await refusal((await visit(ANA)).finish({ code: timedCode(secret, clock.now) }))).toBe('account-barred');
  });

  it('takes a fresh login in place of a password, and gives no way round the provider', async () => {
    const { clock, signOn } = await startFederated();
    const ana = await signOn(ANA);
    const body = { password: 'a new password', currentPassword: '' };

    expect(await refusal(ana.call('PUT /me/password', { body }))).toBe('no-password');
    expect(await refusal(ana.call('POST /me/passkeys/start', { body }))).toBe('no-password');

    clock.now = addMinutes(NOW, 6);
    expect(await refusal(ana.call('POST /me/erasure-request', { body }))).toBe('sign-in-again');
    expect(await refusal((await signOn(ANA)).call('POST /me/erasure-request', { body }))).toBeUndefined();
  });

  it('checks a provider when it is saved, and never shows its secret or sends it elsewhere', async () => {
    const { admin, body, provider, visitor, signOn } = await startFederated();
    const save = (changes) =>
      refusal(admin.on('PUT /identity-providers/:id', provider, { ...body, clientSecret: '', ...changes }));

    expect(await save({ password: 'wrong' })).toBe('wrong-password');
    expect(await save({ issuer: `${body.issuer}/other` })).toBe('client-secret-required');
    expect(await save({ issuer: `${body.issuer}/other`, clientSecret: 'x' })).toBe('provider-unreachable');
    expect(await save({ name: 'Renamed' })).toBeUndefined();
    expect((await signOn(ANA)).name).toBe('Ana Alba');

    expect(JSON.stringify([provider, await admin.call('GET /identity-providers')])).not.toContain('a secret');
    expect(await visitor().call('GET /sign-on')).toEqual({ providers: [{ id: provider.id, name: 'Renamed' }] });

    await admin.on('POST /identity-providers/:id/remove', provider, body);
    expect(await refusal(signOn(ANA))).toBe('provider-not-found');
  });
});

describe('claims', () => {
  const provider = { name: 'ID', issuer: 'https://id.example', domains: ['school.example'], trustsAddresses: false };
  const email = 'ana@school.example';

  it("need Google's own word that an account is the school's", () => {
    const google = { ...provider, issuer: 'https://accounts.google.com' };

    expect(addressIn({ ...ANA, hd: 'school.example' }, google)).toBe(email);
    expect(() => addressIn(ANA, google)).toThrow(/ends in @school.example/);
  });

  it("take Microsoft's word for an address, or the administrator's where none is given", () => {
    const trusting = { ...provider, trustsAddresses: true };

    expect([addressIn({ email, xms_edov: true }, provider), addressIn({ email }, trusting)]).toEqual([email, email]);
    expect(() => addressIn({ email, xms_edov: false }, trusting)).toThrow(/did not vouch/);
  });

  it('leave roles alone when the list of groups was too long to send', () => {
    const byGroups = { ...BY_CLAIM, rolesClaim: 'groups' };

    expect(rolesIn({ groups: 'staff' }, byGroups)).toEqual(['teacher']);
    expect(rolesIn({ _claim_names: { groups: 'src1' } }, byGroups)).toBeUndefined();
  });
});

describe('an account that another site shares', () => {
  async function startShared(roles, changes) {
    const school = await startFederated(changes);
    const annexe = await addAnnexe(school);
    const ana = await school.signIn(await school.addPerson('Ana Alba', roles, { email: 'ana@school.example' }));

    return { ...school, annexe, ana, both: await annexe.join(await annexe.addPerson(), ana) };
  }

  it("is opened at the provider's site only", async () => {
    const { signOn, annexe, ana } = await startShared(['teacher']);

    const vouched = await signOn(ANA);

    expect(vouched.sites).toMatchObject([{ personId: ana.id }]);
    expect(await refusal(vouched.call('GET /site', { query: { site: annexe.id } }))).toBe('site-not-found');
  });

  it("can't have one provider's word passed off as the other site's", async () => {
    const { visit, annexe, both, body } = await startShared(['teacher']);
    const other = await annexe.admin.call('POST /identity-providers', { body });
    const query = { site: annexe.id };
    const { secret } = await both.call('POST /me/two-step', { query, body: { password: PASSWORD } });
    const { recoveryCodes } = await both.call('POST /me/two-step/confirm', {
      query,
      body: { code: timedCode(secret, NOW) },
    });
    const { finish } = await visit(ANA);

    expect(await refusal(finish())).toBe('second-step-needed');
    expect(await refusal(finish({ providerId: other.id, code: recoveryCodes[0] }))).toBe('sign-on-expired');
  });

  it('keeps its password there when the provider promotes its person here', async () => {
    const { signOn, both, annexe } = await startShared(['student'], BY_CLAIM);

    expect(await signOn({ ...ANA, realm_access: { roles: ['staff'] } })).toMatchObject({
      roles: ['teacher'],
      hasPassword: false,
    });
    expect(await both.call('GET /me')).toMatchObject({ hasPassword: true, sites: [{ id: annexe.id }] });
  });
});

it('gives an administrator without a password an invitation to the site that they add', async () => {
  const { signOn, addPerson, visitor } = await startFederated();
  await addPerson('Ana Alba', ['administrator'], { email: 'ana@school.example' });
  const ana = await signOn(ANA);

  const { site, invitation } = await ana.call('POST /sites', { body: { name: 'North', zone: 'UTC', password: '' } });

  expect(await visitor().call('POST /invitations/read', { body: invitation })).toMatchObject({
    name: 'Ana Alba',
    siteId: site.id,
  });
});
