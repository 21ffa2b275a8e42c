import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { addMinutes } from '#core/time';
import { backUp, restore } from '#features/backups/server';
import { timedCode } from '#test/authenticator';
import { everything, PASSWORD, refusal, startSchool, startServer, temporaryFolder } from '#test/server';

const confirmed = { body: { password: PASSWORD } };

async function school() {
  const all = await startSchool();

  async function turnOn(client) {
    const { secret, uri } = await client.call('POST /me/two-step', confirmed);
    const { recoveryCodes } = await client.call('POST /me/two-step/confirm', {
      body: { code: timedCode(secret, all.clock.now) },
    });

    return { secret, uri, recoveryCodes, codeIn: (minutes) => timedCode(secret, addMinutes(all.clock.now, minutes)) };
  }
  const attempt = (code, password = PASSWORD) =>
    refusal(all.visitor().call('POST /login', { body: { username: 'ada', password, code } }));

  return { ...all, turnOn, attempt };
}

it('asks for a code only after the right password, and takes each once', async () => {
  const { admin, turnOn, attempt } = await school();
  const { codeIn, uri } = await turnOn(admin);

  expect(uri).toMatch(/^otpauth:\/\/totp\/Test%20School:ada\?/);
  expect([await attempt(undefined, 'a guess'), await attempt()]).toEqual(['sign-in-failed', 'second-step-needed']);
  expect([await attempt(codeIn(0)), await attempt(codeIn(1))]).toEqual(['second-step-wrong', 'second-step-wrong']);
  expect((await Promise.all([attempt(codeIn(0.5)), attempt(codeIn(0.5))])).sort()).toEqual([
    'second-step-wrong',
    undefined,
  ]);
});

it('is off until a first code confirms it, which ends the other logins', async () => {
  const { admin, visitor, turnOn } = await school();
  expect(await refusal(admin.call('POST /me/two-step', { body: { password: 'a guess' } }))).toBe('wrong-password');
  await admin.call('POST /me/two-step', confirmed);
  expect(await refusal(admin.call('POST /me/two-step/confirm', { body: { code: 'none' } }))).toBe('second-step-wrong');

  const other = visitor();
  await other.call('POST /login', { body: { username: 'ada', password: PASSWORD } });
  await turnOn(admin);

  expect(await refusal(other.call('GET /me'))).toBe('not-signed-in');
  expect(await refusal(admin.call('POST /me/two-step', confirmed))).toBe('two-step-already-on');
});

it('takes a recovery code once, stores none, and drops them when new ones are made', async () => {
  const { admin, turnOn, attempt, context } = await school();
  const [first, second] = (await turnOn(admin)).recoveryCodes;

  expect([await attempt(first.toLowerCase()), await attempt(first)]).toEqual([undefined, 'second-step-wrong']);
  expect(await admin.call('GET /me/two-step')).toEqual({ isOn: true, isDemanded: false, recoveryCodesLeft: 9 });
  expect(JSON.stringify(await everything(context)).replaceAll('-', '')).not.toContain(second.replaceAll('-', ''));

  const { recoveryCodes } = await admin.call('POST /me/two-step/recovery-codes', confirmed);
  expect([await attempt(second), await attempt(recoveryCodes[0])]).toEqual(['second-step-wrong', undefined]);
});

it('limits guesses at the code', async () => {
  const { admin, turnOn, attempt } = await school();
  const { codeIn } = await turnOn(admin);

  await Promise.all(Array.from({ length: 10 }, () => attempt('a guess')));

  expect(await attempt(codeIn(0.5))).toBe('too-many-sign-ins');
});

it("ends by its owner's password, or by an administrator's reset", async () => {
  const { admin, turnOn, attempt, addPerson, signIn } = await school();
  const ana = await signIn(await addPerson('Ana Alba'));
  await Promise.all([turnOn(admin), turnOn(ana)]);

  await admin.call('POST /me/two-step/off', confirmed);

  expect(await attempt()).toBeUndefined();
  expect(await (await signIn(ana)).call('GET /me/two-step')).toMatchObject({ isOn: false, recoveryCodesLeft: 0 });
});

it('can be demanded of staff, who may then only set it up', async () => {
  const { admin, turnOn, addClass, signIn } = await school();
  const { teacher, students } = await addClass('BIO');
  const student = await signIn(students[0]);
  const demand = () =>
    refusal(admin.call('PUT /sign-in-policy', { body: { idleMinutes: 600, staffNeedTwoStep: true } }));
  const list = (client) => refusal(client.call('GET /classes'));

  expect(await demand()).toBe('own-two-step-first');
  await turnOn(admin);
  await demand();

  expect([await list(teacher), await list(student), await list(admin)]).toEqual([
    'two-step-required',
    undefined,
    undefined,
  ]);
  expect((await teacher.call('GET /me')).needsTwoStep).toBe(true);

  await turnOn(teacher);
  expect(await list(teacher)).toBeUndefined();
});

describe("an authenticator's secret", () => {
  function setServerSecret(secret) {
    vi.stubEnv('ADSUM_SECRET', secret);
    onTestFinished(() => vi.unstubAllEnvs());
  }

  it('is stored encrypted, and works after a restore elsewhere', async () => {
    setServerSecret('s'.repeat(32));
    const { admin, turnOn, context, folder } = await school();
    const { secret, codeIn } = await turnOn(admin);
    expect(JSON.stringify(await everything(context))).not.toContain(secret);

    const file = path.join(await temporaryFolder(), 'school.backup');
    await backUp(context, folder, file);
    const elsewhere = await startServer();
    await restore(elsewhere.context, { file, dataFolder: elsewhere.folder });

    const body = { username: 'ada', password: PASSWORD, code: codeIn(0.5) };
    expect(await refusal(elsewhere.visitor().call('POST /login', { body }))).toBeUndefined();
  });

  it('is not needed for a recovery code, so a lost key locks nobody out', async () => {
    setServerSecret('s'.repeat(32));
    const { admin, turnOn, attempt, context } = await school();
    const { codeIn, recoveryCodes } = await turnOn(admin);

    setServerSecret('');
    expect([await attempt(codeIn(0.5)), await attempt(recoveryCodes[0])]).toEqual(['vault-locked', undefined]);

    await context.files.remove('vault-key.locked');
    expect(await attempt(codeIn(0.5))).toBe('second-step-unreadable');

    await admin.call('POST /me/two-step/off', confirmed);
    expect(await attempt((await turnOn(admin)).codeIn(0.5))).toBeUndefined();
  });
});
