import { createDecipheriv, createECDH, hkdfSync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { addMinutes, daysAfter } from '#core/time';
import { deleteExpiredSecrets } from '#features/accounts/server';
import { transaction } from '#platform/server/context';
import { startMailingSchool } from '#test/post';
import { NOW, PASSWORD, refusal, startSchool } from '#test/server';
import { notify, sendDue, startSending } from '.';
import { sendReminders } from './send';

const NEWS = {
  wording: { en: { title: 'Hello', body: 'Text' }, es: { title: 'Hola', body: 'Texto' } },
  link: '/account/help',
};

async function startWithReader(environment) {
  const school = await startMailingSchool(environment);
  const ana = await school.signIn(await school.addPerson('Ana Alba', ['student'], { email: 'ana@home.example' }));

  return { ...school, ana, tell: (topic = 'reply') => notify(school.context, topic, [ana.id], NEWS) };
}

/** A push service on loopback, with the browser behind it, which decrypts as RFC 8291 says. */
async function startPushService() {
  const [keys, auth] = [createECDH('prime256v1'), randomBytes(16)];
  const publicKey = keys.generateKeys();
  const service = { status: 201, received: [] };

  function decrypt(body) {
    const [salt, senderKey] = [body.subarray(0, 16), body.subarray(21, 86)];
    const derive = (secret, salt, info, length) => Buffer.from(hkdfSync('sha256', secret, salt, info, length));
    const shared = derive(
      keys.computeSecret(senderKey),
      auth,
      Buffer.concat([Buffer.from('WebPush: info\0'), publicKey, senderKey]),
      32,
    );
    const cipher = createDecipheriv(
      'aes-128-gcm',
      derive(shared, salt, 'Content-Encoding: aes128gcm\0', 16),
      derive(shared, salt, 'Content-Encoding: nonce\0', 12),
    );
    const plain = Buffer.concat([cipher.setAuthTag(body.subarray(-16)).update(body.subarray(86, -16)), cipher.final()]);

    return JSON.parse(plain.subarray(0, plain.lastIndexOf(2)));
  }

  const server = createServer(async (request, response) => {
    service.received.push({
      ...decrypt(Buffer.concat(await request.toArray())),
      authorization: request.headers.authorization,
    });
    response.writeHead(service.status).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const endpoint = `http://127.0.0.1:${server.address().port}/one`;

  return Object.assign(service, {
    body: { endpoint, p256dh: publicKey.toString('base64url'), auth: auth.toString('base64url') },
  });
}

describe('a notification', () => {
  it("reaches inbox and mail in the recipient's language, or else the site's", async () => {
    const { admin, ana, tell, deliver } = await startWithReader();
    await admin.call('PUT /site/settings', { body: { language: 'es', areasOff: [] } });
    await tell();
    expect(await deliver()).toMatchObject([
      {
        to: ana.email,
        subject: 'Hola',
        from: { name: 'Test School' },
        link: 'https://adsum.school.example/account/help',
      },
    ]);

    await ana.call('PUT /me/language', { body: { language: 'en' } });
    await tell();

    const { notifications } = await ana.call('GET /me/notifications');
    expect(notifications).toMatchObject([{ title: 'Hello' }, { title: 'Hola' }]);

    const body = { ids: [notifications[0].id] };
    await admin.call('POST /me/notifications/read', { body });
    expect((await ana.call('GET /me/bulletin')).unread).toBe(2);
    await ana.call('POST /me/notifications/read', { body });
    expect((await ana.call('GET /me/bulletin')).unread).toBe(1);
  });

  it('follows preferences, except that security always comes by mail', async () => {
    const { ana, tell, deliver, stored } = await startWithReader();
    const muted = ['reply', 'security'].map((topic) => ({ topic, channel: 'mail' }));
    await ana.call('PUT /me/notification-preferences', { body: { muted } });

    const counts = [];
    for (const topic of ['reply', 'security', 'announcement']) counts.push((await tell(topic).then(deliver)).length);

    expect(counts).toEqual([0, 1, 1]);
    expect(await stored('notifications')).toHaveLength(3);
  });

  it('is not told if its transaction fails, and is sent unprompted if it commits', async () => {
    const { ana, context, post, mailbox, tell, stored } = await startWithReader();
    const stop = startSending(context, post, expect.unreachable);
    const failing = transaction(context, (context) =>
      notify(context, 'reply', [ana.id], NEWS).then(() => Promise.reject(new Error('no'))),
    );
    await expect(failing).rejects.toThrow('no');

    await tell();
    await vi.waitUntil(() => mailbox.mails.length > 0, 10_000);
    await stop();

    expect([mailbox.mails.length, await stored('deliveries')]).toEqual([1, []]);
  });

  it('is retried with growing pauses, and sent once however many servers look', async () => {
    const { admin, tell, deliver, mailbox, clock, context, post } = await startWithReader();
    mailbox.refusal = 451;
    await tell().then(deliver);
    clock.now = addMinutes(NOW, 1);
    await deliver();

    expect(await admin.call('GET /post')).toMatchObject({
      waiting: 1,
      failures: [{ recipient: 'ana@home.example', dueAt: addMinutes(NOW, 6) }],
    });

    mailbox.refusal = undefined;
    expect(await deliver()).toEqual([]);

    clock.now = addMinutes(NOW, 6);
    await Promise.all([1, 2, 3].map(() => sendDue(context, post)));
    expect(mailbox.mails).toHaveLength(1);
  });

  it('is given up when refused for good, until an administrator tries again', async () => {
    const { admin, tell, deliver, mailbox, clock } = await startWithReader();
    mailbox.refusal = 550;
    await tell().then(deliver);

    mailbox.refusal = undefined;
    clock.now = daysAfter(NOW, 3);
    expect(await deliver()).toEqual([]);
    expect((await admin.call('GET /post')).failures).toMatchObject([
      { dueAt: null, failure: expect.stringContaining('550 Not now') },
    ]);

    await admin.call('POST /post/retry');
    expect(await deliver()).toHaveLength(1);
  });

  it('reaches someone who has deactivated only if it is an answer', async () => {
    const { ana, tell, deliver } = await startWithReader();
    await ana.call('POST /me/deactivate', { body: { password: PASSWORD } });

    expect([(await tell('announcement').then(deliver)).length, (await tell('reply').then(deliver)).length]).toEqual([
      0, 1,
    ]);
  });

  it('goes to one address, whatever that holds', async () => {
    const { admin, ana, tell, deliver } = await startWithReader();
    await admin.on('PUT /people/:id', ana, { ...ana, email: 'x,ana@home.example', password: PASSWORD });

    expect((await tell().then(deliver)).map(({ to }) => to)).toEqual(['"x,ana"@home.example']);
  });
});

describe('push', () => {
  it('is encrypted for the browser, signed by the site, and ends with the subscription or the login', async () => {
    const service = await startPushService();
    const { ana, tell, deliver, stored } = await startWithReader({ ADSUM_PUSH_ORIGINS: service.body.endpoint });
    await ana.call('PUT /me/push', service);
    await tell().then(deliver);

    const { pushKey, hasPush } = await ana.call('GET /me/notification-preferences');
    expect([hasPush, service.received]).toEqual([
      true,
      [{ ...NEWS.wording.en, link: '/account/help', authorization: expect.stringContaining(`k=${pushKey}`) }],
    ]);

    service.status = 410;
    await tell().then(deliver);
    expect([await stored('pushSubscriptions'), await stored('deliveries')]).toEqual([[], []]);

    await ana.call('PUT /me/push', service);
    await tell();
    await ana.call('DELETE /login');
    await deliver();
    expect(service.received).toHaveLength(2);
  });

  it('brings the reminders that a browser last left, once, at their time and never too late', async () => {
    const service = await startPushService();
    const { ana, clock, context, post, stored } = await startWithReader({ ADSUM_PUSH_ORIGINS: service.body.endpoint });
    const reminder = (title, from, until) => ({
      tag: title,
      title,
      body: 'Lab',
      at: addMinutes(NOW, from),
      until: addMinutes(NOW, until),
    });
    const leave = (...reminders) => ana.call('PUT /me/push/reminders', { body: { reminders } });

    await leave(reminder('Unsubscribed', 1, 60));
    expect(await stored('pushReminders')).toEqual([]);
    await ana.call('PUT /me/push', service);
    await leave(reminder('Replaced', 1, 60));
    await leave(reminder('Over', 1, 5), reminder('Biology', 10, 25), reminder('Later', 11, 25));

    clock.now = addMinutes(NOW, 10);
    await Promise.all([sendReminders(context, post), sendReminders(context, post)]);
    expect(service.received).toMatchObject([{ title: 'Biology', tag: 'Biology', body: 'Lab' }]);

    await ana.call('DELETE /login');
    expect(await stored('pushReminders')).toEqual([]);
  });

  it('ends when its login has gone idle', async () => {
    const service = await startPushService();
    const { admin, ana, clock, context, stored } = await startWithReader({ ADSUM_PUSH_ORIGINS: service.body.endpoint });
    await ana.call('PUT /me/push', service);
    await admin.call('PUT /sign-in-policy', { body: { idleMinutes: 15, staffNeedTwoStep: false } });

    clock.now = addMinutes(NOW, 15);
    await deleteExpiredSecrets(context);

    expect(await stored('pushSubscriptions')).toEqual([]);
  });

  it('takes no address that is not a known push service', async () => {
    const service = await startPushService();
    const { ana, stored } = await startWithReader();

    expect(await refusal(ana.call('PUT /me/push', service))).toBe('push-service-unknown');
    expect(await stored('pushSubscriptions')).toEqual([]);
  });
});

describe('an announcement', () => {
  const maintenance = { from: { day: '2026-03-07', time: '20:00' }, until: { day: '2026-03-07', time: '22:00' } };
  const body = { title: 'Upgrade', body: 'Sorry.', roles: ['student'], maintenance };

  it('of maintenance reaches its roles ahead of time, and shows until it is over', async () => {
    const { admin, ana, addPerson, deliver, clock } = await startWithReader();
    await addPerson('No Account', ['student'], { email: 'none@home.example' });
    await admin.call('POST /announcements', { body });

    expect(await deliver()).toMatchObject([
      { to: ana.email, subject: 'Upgrade', text: expect.stringMatching(/Saturday, March 7.*8:00.*10:00/) },
    ]);
    expect((await ana.call('GET /me/bulletin')).maintenance).toMatchObject([{ startsAt: '2026-03-07T19:00:00.000Z' }]);
    expect(await admin.call('GET /me/bulletin')).toEqual({ unread: 0, maintenance: [] });

    clock.now = '2026-03-07T21:00:00.000Z';
    expect((await ana.call('GET /me/bulletin')).maintenance).toEqual([]);
    expect(await refusal(admin.call('POST /announcements', { body }))).toBe('maintenance-times-wrong');
  });

  it('can be withdrawn, also from the queue', async () => {
    const { admin, ana, deliver } = await startWithReader();
    await admin.on('DELETE /announcements/:id', await admin.call('POST /announcements', { body }));

    expect([await deliver(), await ana.call('GET /me/bulletin')]).toEqual([[], { unread: 0, maintenance: [] }]);
  });
});

it('tests the mail server, and names what is wrong', async () => {
  const { admin, mailbox, addPerson, signIn } = await startMailingSchool();
  const head = await signIn(
    await addPerson('Head', ['administrator'], { email: 'head@school.example', password: PASSWORD }),
  );

  expect(await refusal((await startSchool()).admin.call('POST /post/test'))).toBe('mail-off');
  expect(await refusal(admin.call('POST /post/test'))).toBe('no-address');

  await head.call('POST /post/test');
  expect(mailbox.mails).toMatchObject([{ to: head.email }]);

  mailbox.refusal = 451;
  await expect(head.call('POST /post/test')).rejects.toThrow(/451 Not now/);
});
