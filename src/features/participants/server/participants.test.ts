import { describe, expect, it, onTestFinished } from 'vitest';
import { addMinutes, daysAfter } from '#core/time';
import { DEFAULT_RETENTION } from '#features/privacy/domain';
import { applyRetention } from '#features/privacy/server';
import { commandLineActor } from '#features/sites/server';
import { openVault } from '#platform/server/vault';
import { dni, startEvents } from '#test/events';
import { CEDULA, OTHER_CEDULA, startIdentityService } from '#test/identity-service';
import { everything, PASSWORD, refusal, startSchool } from '#test/server';
import { fillInDetails, forgetUnconsenting } from '.';

async function withService(details, changes) {
  const world = await startEvents(await startSchool(), details);
  const service = await startIdentityService();
  onTestFinished(service.stop);
  await world.admin.call('PUT /identity-service', { body: { ...service.settings, ...changes } });

  async function wait(minutes) {
    world.clock.now = addMinutes(world.clock.now, minutes);
    await fillInDetails(world.context, (await world.admin.call('GET /site')).id);
  }

  return {
    ...world,
    service,
    wait,
    names: async () => (await world.attendees()).map(({ participant }) => participant.name),
  };
}

describe('the identity service', () => {
  it.each(['header', 'body'])(
    'gives details at the door, which decide the audience, with the secret in the %s',
    async (sendsSecretIn) => {
      const { ask, scan, attendees, service } = await withService({ minAge: 16 }, { sendsSecretIn });

      expect(await ask(CEDULA)).toMatchObject({ verdict: { outcome: 'recorded' }, name: 'Rosa Elena Peña' });
      expect([await scan(OTHER_CEDULA), await scan('21000000000'), await scan(dni(1))]).toEqual([
        'door-audience',
        'recorded',
        'recorded',
      ]);
      expect((await attendees({ search: '001-1391820-5' }))[0]).toMatchObject({
        age: 35,
        participant: { sex: 'female', birthDate: '1990-03-09' },
      });
      expect([service.issued, service.lookups]).toEqual([1, [CEDULA, OTHER_CEDULA, '21000000000']]);
    },
  );

  it('has its token renewed when that runs out, and when it is refused', async () => {
    const { scan, service, clock, names } = await withService();

    await scan('21000000000');
    clock.now = addMinutes(clock.now, 10);
    await scan(CEDULA);
    service.tokens.clear();
    await scan(OTHER_CEDULA);

    expect(service.issued).toBe(3);
    expect((await names()).filter(Boolean)).toHaveLength(2);
  });

  it.each(['down', 'html', 'silent'])('keeps nobody out while it is %s, and fills them in later', async (fault) => {
    const { scan, service, wait, names, admin, attendees } = await withService({ minAge: 16 });

    service.fault = fault;
    expect([await scan(CEDULA), await scan(OTHER_CEDULA)]).toEqual(['recorded', 'recorded']);
    expect(await admin.call('GET /identity-service')).toMatchObject({ waiting: 2, failure: expect.any(String) });

    service.fault = null;
    service.hangUp();
    await wait(1);
    await wait(5);

    expect((await names()).sort()).toEqual(['Rosa Elena Peña', 'Tomás =Díaz']);
    expect(await attendees({ flagged: true })).toMatchObject([{ age: 10, remarks: ['audience'] }]);
    expect(await admin.call('GET /identity-service')).toMatchObject({ waiting: 0, failure: null });
  });

  it('overwrites nothing that was typed, and hears of nobody who did not agree', async () => {
    const { deliver, scan, wait, attendees, service, organiser } = await withService();

    await deliver(CEDULA);
    await organiser.on('PUT /admissions/:id/details', (await attendees())[0], {
      name: 'Rosita',
      sex: null,
      birthDate: null,
      category: null,
    });
    await scan(OTHER_CEDULA, { visitor: { consentText: undefined } });
    await wait(1);

    expect((await attendees({ search: 'rosita' }))[0].participant.sex).toBe('female');
    expect(service.lookups).toEqual([CEDULA]);
  });

  it('is tested with a useful answer, and its secret goes to no new address', async () => {
    const { admin, service, context } = await withService();
    const test = (changes) =>
      admin.call('POST /identity-service/test', {
        body: { service: { ...service.settings, ...changes }, document: { type: 'cedula', number: CEDULA } },
      });

    expect(await test({ clientSecret: '', namePaths: 'nombre' })).toMatchObject({
      details: { name: null },
      paths: expect.arrayContaining(['data.0.nombres']),
    });
    await expect(test({ clientSecret: 'wrong' })).rejects.toThrow('no token (HTTP 401)');
    expect(await refusal(test({ clientSecret: '', tokenUrl: `${service.settings.tokenUrl}2` }))).toBe(
      'identity-secret-needed',
    );
    expect(JSON.stringify([await admin.call('GET /identity-service'), await everything(context)])).not.toContain(
      'sesame',
    );
  });
});

describe('what is kept of a participant', () => {
  const details = { name: 'Rosa Peña', sex: 'female', birthDate: '1990-03-09', category: null };
  const find = ({ admin }) => admin.call('POST /participants/find', { body: { type: 'cedula', number: CEDULA } });

  it('has the words of their consent, and their number only encrypted', async () => {
    const world = await startEvents(await startSchool());
    await world.scan(CEDULA, { visitor: { details } });

    expect(await find(world)).toMatchObject({
      ...details,
      number: CEDULA,
      consentText: 'I agree.',
      consentedAt: world.clock.now,
    });
    expect(JSON.stringify(await everything(world.context))).not.toContain(CEDULA);
  });

  it('is nothing without consent, though they count once', async () => {
    const world = await startEvents(await startSchool());
    const { scan, attendees, context, clock, stored } = world;

    expect([await scan(CEDULA, { visitor: { details, consentText: undefined } }), await scan(CEDULA)]).toEqual([
      'recorded',
      'already-in',
    ]);
    expect(await attendees()).toMatchObject([{ participant: { name: null, number: null, birthDate: null } }]);
    expect(await refusal(find(world))).toBe('participant-not-found');

    clock.now = daysAfter(clock.now, 36);
    await forgetUnconsenting(context, await commandLineActor(context));
    expect(await stored('participants')).toMatchObject([{ fingerprint: null }]);
  });

  it.each([
    ['anonymise', { sex: 'female', birthDate: '1990' }],
    ['erase', { sex: null, birthDate: null }],
  ])('goes on a request to %s, with their certificate, while the count and the ledger hold', async (how, left) => {
    const world = await startEvents(await startSchool());
    const { admin, organiser, event, context, attendees, faults, stored } = world;
    await world.scan(CEDULA, { visitor: { details } });
    await organiser.on('POST /events/:id/certificates', event, {});

    await admin.on('POST /participants/:id/forget', await find(world), { how, password: PASSWORD });

    expect(await attendees()).toMatchObject([{ participant: { ...left, name: null, number: null } }]);
    expect([await refusal(find(world)), await faults(), (await stored('admissions'))[0].salt]).toEqual([
      'participant-not-found',
      [],
      null,
    ]);
    expect(JSON.stringify(await everything(context))).not.toMatch(/Rosa|rosa pena|1990-03/);
  });

  it('is anonymised once the period of retention has passed', async () => {
    const { scan, admin, context, clock, stored } = await startEvents(await startSchool());
    await scan(CEDULA, { visitor: { details } });
    await admin.call('PUT /retention', { body: { ...DEFAULT_RETENTION, participants: 1, password: PASSWORD } });
    const names = [];

    for (const days of [20, 20]) {
      clock.now = daysAfter(clock.now, days);
      await applyRetention(context, await commandLineActor(context));
      names.push((await stored('participants'))[0].name);
    }

    expect(names).toEqual(['Rosa Peña', null]);
  });
});

it('locks the key under a secret that is set later, and then opens with no other', async () => {
  const { context } = await startSchool();
  const secret = 's'.repeat(32);
  const encrypted = (await openVault(context)).encrypt('text', 'here');
  const bare = await context.files.read((await context.files.list())[0]);
  const vault = await openVault(context, secret);

  expect([vault.decrypt(encrypted, 'here'), vault.decrypt(encrypted, 'there')]).toEqual(['text', null]);
  for (const id of await context.files.list()) expect((await context.files.read(id)).includes(bare)).toBe(false);
  expect(await Promise.all(['', 'x'.repeat(32), 'short'].map((one) => refusal(openVault(context, one))))).toEqual([
    'vault-locked',
    'vault-locked',
    'vault-secret-short',
  ]);
});
