import { expect, it } from 'vitest';
import { groupOn } from '#features/classes/domain';
import { setStatus, startRoll } from '#features/roll/domain';
import { startDevice } from '#test/device';
import { NOW, startSchool } from '#test/server';
import { changesIn, enqueueChange } from '../src/features/sync/browser/changes';

const DAY = '2026-03-02';

async function startOffline() {
  const school = await startSchool();
  const che = await school.addClass('CHE');
  const phone = startDevice(school, che.teacher);
  await phone.sync();

  async function queue(change) {
    const id = crypto.randomUUID();
    await enqueueChange(phone.store, { id, classId: che.id, ...change }, NOW, 'Europe/Madrid');

    return id;
  }

  const groupsOnPhone = async () =>
    (await phone.store.classes.get(che.id)).members.map((member) => groupOn(member, DAY));

  return { school, che, phone, queue, groupsOnPhone, ana: che.students[0] };
}

it('makes and fills a group and its session offline, even if a colleague took the name', async () => {
  const { school, che, phone, queue, groupsOnPhone, ana } = await startOffline();
  const groupId = await queue({ kind: 'group', name: 'Lab' });
  await queue({ kind: 'move', personIds: [ana.id], groupId, day: DAY });
  const sessionId = await queue({
    kind: 'session',
    groupId,
    type: 'lab',
    room: 'L1',
    startsAt: NOW,
    endsAt: '2026-03-02T10:00:00.000Z',
  });
  const session = await phone.store.sessions.get(sessionId);
  for (const action of [startRoll([], null), setStatus(ana.id, 'late')]) await phone.act(session, action);

  // A refresh that comes first keeps what is still queued.
  await school.admin.on('POST /classes/:id/groups', che, { name: 'lab' });
  await phone.receive();
  expect(await groupsOnPhone()).toEqual([groupId, null, null]);

  await phone.sync();
  expect(await groupsOnPhone()).toEqual([groupId, null, null]);
  expect((await phone.store.classes.get(che.id)).groups.map(({ name }) => name)).toEqual(['lab', 'Lab (2)']);
  expect(await school.report('CHE', { type: 'lab', groupId })).toMatchObject({
    sessions: [{ id: sessionId }],
    people: [{ statuses: ['late'] }],
  });
});

it("doesn't undo a later move when an answer was lost", async () => {
  const { che, phone, queue, groupsOnPhone, ana } = await startOffline();
  await queue({ kind: 'move', personIds: [ana.id], groupId: await queue({ kind: 'group', name: 'Lab' }), day: DAY });
  phone.network.fault = 'answer lost';
  await expect(phone.send()).rejects.toThrow();

  await che.teacher.on('POST /classes/:id/group-moves', che, { personIds: [ana.id], groupId: null });
  phone.network.fault = 'none';
  await phone.sync();

  expect(await groupsOnPhone()).toEqual([null, null, null]);
});

it("keeps a refused change with its reason, and shows the server's class again", async () => {
  const { school, phone, queue, groupsOnPhone, ana } = await startOffline();
  const other = await school.addClass('ART', []);
  await queue({ kind: 'move', personIds: [ana.id], groupId: crypto.randomUUID(), day: DAY });
  await queue({ kind: 'group', name: 'Mine', classId: other.id });
  await phone.sync();

  expect((await changesIn(phone.store, 'refused')).map(({ refusal }) => refusal.code)).toEqual([
    'group-not-found',
    'class-not-found',
  ]);
  expect(await groupsOnPhone()).toEqual([null, null, null]);
  expect(await school.stored('classGroups')).toEqual([]);
});

it('lets no malformed change hold up the others, or a roll', async () => {
  const { school, che, phone, queue } = await startOffline();
  await queue({ kind: 'group', name: '  ' });
  const sessionId = await queue({
    kind: 'session',
    groupId: null,
    type: null,
    room: '',
    startsAt: NOW,
    endsAt: '2026-03-02T10:00:00.000Z',
  });
  await phone.act(
    await phone.store.sessions.get(sessionId),
    startRoll(
      che.students.map(({ id }) => id),
      'present',
    ),
  );

  await phone.sync();

  expect(await changesIn(phone.store, 'refused')).toMatchObject([{ refusal: { code: 'invalid-input' } }]);
  expect((await school.report('CHE')).people.map(({ statuses }) => statuses.at(-1))).toEqual(Array(3).fill('present'));
});

it('refuses a move that a later one has overtaken', async () => {
  const { school, che, phone, queue, ana } = await startOffline();
  const move = async (name) =>
    che.teacher.on('POST /classes/:id/group-moves', che, {
      personIds: [ana.id],
      groupId: (await che.teacher.on('POST /classes/:id/groups', che, { name })).id,
    });
  await move('A');
  await queue({ kind: 'move', personIds: [ana.id], groupId: null, day: DAY });
  school.clock.now = '2026-03-05T08:00:00.000Z';
  await move('B');
  const enrolments = await school.stored('enrolments');

  await phone.sync();

  expect(await changesIn(phone.store, 'refused')).toMatchObject([{ refusal: { code: 'moved-since' } }]);
  expect(await school.stored('enrolments')).toEqual(enrolments);
});
