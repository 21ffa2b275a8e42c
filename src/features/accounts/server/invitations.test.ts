import { expect, it } from 'vitest';
import { daysAfter } from '#core/time';
import { NOW, PASSWORD, refusal, startSchool } from '#test/server';

async function invite(by, people, reset) {
  return (
    await by.call('POST /invitations', { body: { personIds: people.map(({ id }) => id), reset, password: PASSWORD } })
  ).invitations;
}

const read = (client, secret) => client.call('POST /invitations/read', { body: { secret } });
const accept = (client, secret, username, password = PASSWORD) =>
  client.call('POST /invitations/accept', { body: { secret, username, password } });

it('gives an account once, from a code typed in any case and spacing', async () => {
  const { admin, addPerson, visitor } = await startSchool();
  const ana = await addPerson('Ana Alba', ['student'], { externalId: '007' });
  const [{ secret }] = await invite(admin, [ana]);
  const typed = secret.toLowerCase().replaceAll('-', ' ');
  const phone = visitor();

  expect(await read(phone, typed)).toEqual({
    name: 'Ana Alba',
    siteId: expect.any(String),
    siteName: 'Test School',
    leavesAccount: false,
    username: '007',
    hasAccount: false,
  });
  expect(await refusal(accept(phone, typed, 'ADA'))).toBe('username-taken');
  await accept(phone, typed, 'ana');

  expect(await phone.call('GET /me')).toMatchObject({ id: ana.id, roles: ['student'] });
  expect(await admin.on('GET /people/:id/account', ana)).toEqual({ username: 'ana', canInvite: true });
  expect(await refusal(accept(visitor(), secret, 'eve'))).toBe('invitation-invalid');
});

it('ends an invitation after 30 days, or when a newer one is made', async () => {
  const { admin, addPerson, clock, visitor } = await startSchool();
  const ana = await addPerson('Ana Alba');
  const [[older], [newer]] = [await invite(admin, [ana]), await invite(admin, [ana])];

  clock.now = daysAfter(NOW, 29);
  expect(await refusal(read(visitor(), older.secret))).toBe('invitation-invalid');
  expect(await refusal(read(visitor(), newer.secret))).toBeUndefined();

  clock.now = daysAfter(NOW, 30);
  expect(await refusal(accept(visitor(), newer.secret, 'ana'))).toBe('invitation-invalid');
});

it('lets a teacher invite only their own students who have no account', async () => {
  const { admin, addClass, addPerson, signIn } = await startSchool();
  const bio = await addClass('BIO');
  const [ana, bruno, carla] = bio.students;
  const colleague = await addPerson('Col League', ['teacher']);
  await bio.teacher.on('POST /classes/:id/enrolments', bio, { personIds: [colleague.id] });
  await signIn(bruno);
  await admin.on('PUT /people/:id/archived', carla, { archived: true });

  const people = [ana, bruno, carla, colleague, bio.teacher, await addPerson('Not Mine')];

  expect(await invite(bio.teacher, people, true)).toMatchObject([{ personId: ana.id }]);
});

it("ends a teacher's invitation when its holder becomes staff", async () => {
  const { admin, addClass, visitor } = await startSchool();
  const { teacher, students } = await addClass('BIO', ['Ana Alba']);
  const [{ secret }] = await invite(teacher, students);
  await admin.on('PUT /people/:id/roles', students[0], { roles: ['administrator'], password: PASSWORD });

  expect(await refusal(accept(visitor(), secret, 'ana'))).toBe('invitation-invalid');
});

it("resets an account only when asked to, and then ends the account's logins", async () => {
  const { admin, addPerson, signIn, stored, visitor } = await startSchool();
  const ana = await signIn(await addPerson('Ana Alba'));

  expect(await invite(admin, [ana])).toEqual([]);
  const [{ secret }] = await invite(admin, [ana], true);
  await accept(visitor(), secret, ana.id, 'another horse');

  expect(await refusal(ana.call('GET /me'))).toBe('not-signed-in');
  expect(
    await refusal(ana.call('POST /login', { body: { username: ana.id, password: 'another horse' } })),
  ).toBeUndefined();
  expect(await stored('accounts')).toHaveLength(2);
});

it('invites a person once, however often they are named', async () => {
  const { admin, addPerson } = await startSchool();

  expect(await invite(admin, Array(1500).fill(await addPerson('Ana Alba')))).toHaveLength(1);
});
