import { Webhook } from 'standardwebhooks';
import { expect, it } from 'vitest';
import { addMinutes } from '#core/time';
import { commandLineActor } from '#features/sites/server';
import { allowed } from '#test/allowed';
import { startLoopback } from '#test/loopback';
import { addHistory, inboxOf, wait } from '#test/school';
import { refusal, startSchool } from '#test/server';
import { WEBHOOK_TOPICS } from '../domain';
import { sendWebhooks } from './deliver';

async function start(topics = WEBHOOK_TOPICS) {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  await school.mark(bio.session, bio.students[2], 'present');

  const receiver = { calls: [], answer: [204] };
  const { origin } = allowed(await startLoopback((call) => receiver.calls.push(call) && receiver.answer));
  const details = { name: 'Office', url: `${origin}/hook`, topics, isOn: true };
  const webhook = await school.admin.call('POST /webhooks', { body: details });

  /** Lets minutes pass, and returns what then arrives. */
  async function after(minutes) {
    school.clock.now = addMinutes(school.clock.now, minutes);
    await sendWebhooks(school.context, await commandLineActor(school.context));

    return receiver.calls.splice(0).map(({ headers, body }) => ({ ...JSON.parse(body), headers, body }));
  }

  return {
    ...school,
    bio,
    receiver,
    details,
    webhook,
    after,
    log: async () => (await school.admin.on('GET /webhooks/:id/deliveries', webhook)).items,
  };
}

const signature = (secret, { headers, body }) =>
  new Webhook(secret).sign(headers['webhook-id'], new Date(1000 * headers['webhook-timestamp']), body);

it('tells once of marks, closed sessions, excuses and warnings from when it was added, naming nobody', async () => {
  const school = await start();
  const { bio, admin, after, clock, mark } = school;
  const [ana, bruno] = bio.students;
  await mark(bio.session, ana, 'late');
  await bio.teacher.call('POST /entries', {
    body: {
      entries: [{ id: crypto.randomUUID(), kind: 'close', sessionId: bio.session.id, at: clock.now, supersedes: [] }],
    },
  });

  expect(await after(1)).toMatchObject([
    {
      type: 'marks.changed',
      data: { classId: bio.id, sessionId: bio.session.id, marks: [{ personId: ana.id, status: 'late' }] },
    },
    { type: 'session.closed', data: { sessionId: bio.session.id } },
  ]);

  const excuse = await admin.on('POST /people/:id/excuses', ana, {
    firstDay: '2026-03-09',
    lastDay: '2026-03-09',
    reason: 'Dentist',
    sessionIds: [],
  });
  await admin.on('PUT /excuses/:id/decision', excuse, { decision: 'declined', answer: '' });
  await addHistory(school, bio, bruno, Array(6).fill('absent'));
  await wait(school, 60);
  await wait(school, 60);
  const told = (await after(1)).filter(({ type }) => type !== 'marks.changed');

  expect(told.slice(0, 3)).toMatchObject([
    { type: 'excuse.decided', data: { decision: 'declined', personId: ana.id } },
    { type: 'excuse.requested' },
    { type: 'warning.raised', data: { personId: bruno.id } },
  ]);
  expect(JSON.stringify(told)).not.toMatch(/Alba|Bello|Dentist/);
  expect(await after(1)).toEqual([]);
});

it('signs as the reference library does, with the old secret too for a day after a change', async () => {
  const { admin, webhook, after, stored, clock } = await start(['sessions']);
  const ping = async () => (await admin.on('POST /webhooks/:id/test', webhook).then(() => after(0)))[0];
  const first = await ping();
  expect(first.headers['webhook-signature']).toBe(signature(webhook.secret, first));
  expect(JSON.stringify(await stored('webhooks'))).not.toMatch(/whsec_|\/hook/);

  const { secret } = await admin.on('POST /webhooks/:id/secret', webhook);
  const second = await ping();
  clock.now = addMinutes(clock.now, 24 * 60);
  const third = await ping();
  expect([second, third].map(({ headers }) => headers['webhook-signature'])).toEqual([
    `${signature(secret, second)} ${signature(webhook.secret, second)}`,
    signature(secret, third),
  ]);
});

it('tries again under the same id, ever later and no sooner than asked, and logs it', async () => {
  const { bio, mark, receiver, after, log } = await start(['marks']);
  await mark(bio.session, bio.students[0], 'late');
  receiver.answer = [302, '', { location: '/elsewhere' }];
  const [first, ...followed] = await after(0);
  receiver.answer = [503, '', { 'retry-after': '600' }];
  const [second] = await after(1);

  expect([followed, second.headers['webhook-id'], await after(9)]).toEqual([[], first.headers['webhook-id'], []]);
  expect(await log()).toMatchObject([{ state: 'waiting', tries: 2, failure: { values: { status: 503 } } }]);
  receiver.answer = [200];
  expect([(await after(1)).length, await log()]).toMatchObject([1, [{ state: 'delivered', tries: 3 }]]);
});

it.each([
  [410, 1],
  [500, 10],
])(
  'switches off a receiver that answers %i after %i tries, says so, and can send it all again',
  async (status, tries) => {
    const { admin, bio, mark, receiver, after, log, webhook, details } = await start(['marks']);
    await mark(bio.session, bio.students[0], 'late');
    receiver.answer = [status];
    for (let day = 0; day < 12; day++) await after(24 * 60);

    expect([await log(), (await admin.call('GET /webhooks')).webhooks]).toMatchObject([
      [{ state: 'failed', tries }],
      [{ isOn: false, failed: 1 }],
    ]);
    expect(await inboxOf(admin, /needs attention/)).toHaveLength(1);

    receiver.answer = [200];
    await admin.on('PUT /webhooks/:id', webhook, details);
    await admin.on('POST /webhooks/:id/send', webhook);
    expect(await log()).toMatchObject([{ state: 'delivered' }]);
  },
);

it('calls no private address that the operator has not allowed', async () => {
  const { admin, webhook, details, receiver } = await start();
  await admin.on('PUT /webhooks/:id', webhook, { ...details, url: details.url.replace('http:', 'https:') });

  expect([await refusal(admin.on('POST /webhooks/:id/test', webhook)), receiver.calls]).toEqual([
    'address-private',
    [],
  ]);
});

it('still lists a webhook once the key is lost, and delivers again with its address and a new secret', async () => {
  const { admin, after, bio, context, details, mark, webhook } = await start();
  await context.files.remove('vault-key');

  expect((await admin.call('GET /webhooks')).webhooks).toMatchObject([{ name: 'Office', url: '' }]);
  expect(await refusal(admin.on('POST /webhooks/:id/test', webhook))).toBe('secret-unreadable');

  await admin.on('PUT /webhooks/:id', webhook, details);
  const { secret } = await admin.on('POST /webhooks/:id/secret', webhook);
  await mark(bio.session, bio.students[0], 'late');
  const [call] = await after(2);

  expect(call.headers['webhook-signature']).toBe(signature(secret, call));
});
