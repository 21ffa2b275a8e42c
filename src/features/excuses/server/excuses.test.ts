import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { closeRoll, setStatus, startRoll, voidRoll } from '#features/roll/domain';
import { upload } from '#test/community';
import { startDevice } from '#test/device';
import { addGuardian, addSupervisor, inboxOf, wait } from '#test/school';
import { PASSWORD, refusal, startSchool } from '#test/server';
import { forgetReasons } from '.';

const TODAY = { firstDay: '2026-03-02', lastDay: '2026-03-02' };

async function startFamily() {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const [ana] = bio.students;
  const [guardian, supervisor] = [await addGuardian(school, ana), await addSupervisor(school)];

  return {
    ...{ school, bio, ana, guardian, supervisor },
    ask: (details, by = guardian) =>
      by.on('POST /people/:id/excuses', ana, { ...TODAY, sessionIds: [], reason: 'Flu', ...details }),
    decide: (excuse, decision, by = supervisor) => by.on('PUT /excuses/:id/decision', excuse, { decision, answer: '' }),
    statuses: async () => (await school.report('BIO')).people[0].statuses,
  };
}

it("excuses a day's absences but not what was attended, and can take that back", async () => {
  const { school, bio, ana, guardian, supervisor, ask, decide, statuses } = await startFamily();
  await school.mark(await school.addSession(bio.id, { time: '08:00' }), ana, 'present');
  await school.mark(bio.session, ana, 'absent');

  const excuse = await ask();
  expect(await statuses()).toEqual(['present', 'absent']);
  expect(await inboxOf(supervisor, /waits/)).toMatchObject([{ body: 'Ana Alba: Mon 2 Mar' }]);

  for (const [decision, status] of [
    ['excused', 'excused'],
    ['exempt', 'exempt'],
    ['declined', 'absent'],
  ]) {
    await decide(excuse, decision);
    expect(await statuses()).toEqual(['present', status]);
  }

  expect((await inboxOf(guardian, /Ex/)).map(({ title }) => title)).toEqual([
    'Excuse declined',
    'Exemption granted',
    'Excuse granted',
  ]);
  expect(JSON.stringify(await school.stored('entries'))).not.toContain('Flu');
  expect(await school.admin.call('POST /ledger/verify')).toMatchObject({ valid: true });
});

it('leaves a session that is excused in advance unheld, and outlasts the roll and its voiding', async () => {
  const { school, bio, ana, ask, decide, statuses } = await startFamily();
  await decide(await ask(), 'excused');
  expect(await statuses()).toEqual([null]);
  await bio.teacher.on('PATCH /sessions/:id', bio.session, { minutes: 45 });

  const phone = startDevice(school, bio.teacher);
  await phone.act(bio.session, startRoll([ana.id], 'present'));
  await phone.sync();
  expect(await statuses()).toEqual(['excused']);

  await phone.act(bio.session, (desk) => [{ ...voidRoll(desk)[0], supersedes: desk.roll.entries.map(({ id }) => id) }]);
  await phone.act(bio.session, closeRoll([ana.id], 'absent'));
  await phone.sync();
  expect(await statuses()).toEqual(['excused']);

  await phone.act(bio.session, setStatus(ana.id, 'present'));
  await phone.sync();
  expect(await statuses()).toEqual(['present']);
  expect(await school.admin.call('POST /ledger/verify')).toMatchObject({ valid: true });
});

it('follows sessions that are added or moved, and marks that are corrected, after the decision', async () => {
  const { school, bio, ana, ask, decide, statuses } = await startFamily();
  const moved = await school.addSession(bio.id, { time: '15:00' });
  await school.mark(bio.session, ana, 'present');
  await decide(await ask(), 'excused');

  await wait(school, 1);
  await bio.teacher.on('PATCH /sessions/:id', moved, { day: '2026-03-03' });
  for (const session of [bio.session, await school.addSession(bio.id, { time: '12:00' }), moved])
    await school.mark(session, ana, 'absent');
  await wait(school, 1);

  expect(await statuses()).toEqual(['excused', 'excused', 'absent']);
});

it("shows a teacher only excuses for their own class's sessions", async () => {
  const { school, bio, ask, decide, statuses, ana } = await startFamily();
  await school.mark(bio.session, ana, 'absent');
  const [wholeDay, oneSession] = [await ask(), await ask({ sessionIds: [bio.session.id] })];

  expect((await bio.teacher.call('GET /excuses')).excuses).toMatchObject([
    { ...oneSession, canDecide: true, sessions: [{ className: 'BIO' }] },
  ]);
  expect(await inboxOf(bio.teacher, /waits/)).toHaveLength(1);
  expect(await refusal(decide(wholeDay, 'excused', bio.teacher))).toBe('excuse-not-found');
  expect(await refusal(ask({}, bio.teacher))).toBe('forbidden');

  await decide(oneSession, 'excused', bio.teacher);
  expect(await statuses()).toEqual(['excused']);
});

it("lets nobody decide their own child's, and ends a guardian's reach with the link", async () => {
  const { school, ana, guardian, ask, decide } = await startFamily();
  const excuse = await ask();
  await school.admin.on('PUT /people/:id/roles', guardian, { roles: ['guardian', 'supervisor'] });
  expect(await refusal(decide(excuse, 'excused', guardian))).toBe('excuse-not-yours');

  await school.admin.on('PUT /people/:id/roles', guardian, { roles: ['guardian'] });
  await school.admin.on('PUT /people/:id/guardians', ana, { guardianIds: [] });
  expect((await guardian.call('GET /excuses')).excuses).toEqual([]);
  expect(await refusal(ask())).toBe('person-not-found');
});

it("keeps a teacher from taking a guardian's account by enrolling them", async () => {
  const { school, bio, ana, supervisor } = await startFamily();
  const personIds = [
    (await school.admin.on('POST /people/:id/guardians', ana, { givenName: 'Gil', familyName: '' })).id,
  ];
  await bio.teacher.on('POST /classes/:id/enrolments', bio, { personIds });

  expect((await bio.teacher.call('POST /invitations', { body: { personIds } })).invitations).toEqual([]);

  const [{ secret }] = (await supervisor.call('POST /invitations', { body: { personIds } })).invitations;
  expect(await school.visitor().call('POST /invitations/read', { body: { secret } })).toMatchObject({ name: 'Gil' });
});

it('takes a PDF, shows it to those who see the excuse, and forgets it with the reason', async () => {
  const { school, bio, guardian, supervisor, ask, decide } = await startFamily();
  const [file, other] = [{ id: await upload(guardian, '%PDF-1.7 note') }, await upload(guardian, '%PDF-1.7 other')];
  const script = { id: await upload(guardian, '<script>') };

  expect(await refusal(ask({ fileIds: [script.id] }))).toBe('not-an-attachment');
  await guardian.on('DELETE /files/:id', script);
  const [excuse, withdrawn] = [await ask({ fileIds: [file.id] }), await ask({ fileIds: [other] })];
  await guardian.on('DELETE /excuses/:id', withdrawn);
  await decide(excuse, 'excused');
  await guardian.on('DELETE /files/:id', file);

  expect(await (await supervisor.on('GET /files/:id', file)).text()).toBe('%PDF-1.7 note');
  expect(await school.stored('auditLines')).toContainEqual(
    expect.objectContaining({ action: 'excuse-file-downloaded', actorId: supervisor.id, subjectId: excuse.id }),
  );
  expect(await refusal(bio.teacher.on('GET /files/:id', file))).toBe('file-not-found');
  expect(await school.context.files.list()).toHaveLength(1);
  expect(await refusal(guardian.on('DELETE /excuses/:id', excuse))).toBe('excuse-decided');

  await forgetReasons(school.context, (await supervisor.call('GET /site')).id, '2027-01-01T00:00:00.000Z');
  expect(await school.context.files.list()).toEqual([]);
  expect(await school.stored('excuses')).toMatchObject([{ reason: '', decision: 'excused' }]);
});

it('counts a guardian’s attachment as the student’s data, to export and to erase', async () => {
  const { school, ana, guardian, ask } = await startFamily();
  const id = await upload(guardian, '%PDF-1.7 note', 'note.pdf');
  await ask({ fileIds: [id] });

  const exported = await school.admin.on('GET /people/:id/data', ana);
  expect(Object.keys(unzipSync(Buffer.from(await exported.arrayBuffer())))).toContain(`files/${id} note.pdf`);

  await school.admin.on('POST /people/:id/erase', ana, { password: PASSWORD });
  expect([await school.stored('uploads'), await school.context.files.list()]).toEqual([[], []]);
});

it('refuses days and sessions that make no sense', async () => {
  const { school, ask } = await startFamily();
  const other = await school.addClass('ART', []);

  expect(await refusal(ask({ lastDay: '2026-03-01' }))).toBe('days-reversed');
  expect(await refusal(ask({ lastDay: '2027-03-03' }))).toBe('excuse-too-long');
  expect(await refusal(ask({ sessionIds: [other.session.id] }))).toBe('excuse-session-unknown');
  expect(await school.stored('excuses')).toEqual([]);
});

it('follows the sessions that it names when they move to another day', async () => {
  const { school, bio, ana, ask, decide, statuses } = await startFamily();
  const excuse = await ask({ sessionIds: [bio.session.id] });
  await school.admin.on('PATCH /sessions/:id', bio.session, { day: '2026-02-27' });
  await school.mark(bio.session, ana, 'absent');

  await decide(excuse, 'excused');
  expect(await statuses()).toEqual(['excused']);
  await decide(excuse, 'declined');
  expect(await statuses()).toEqual(['absent']);
});

it("keeps a lab excused once it is no longer the student's group's", async () => {
  const { school, bio, ana, ask, decide, statuses } = await startFamily();
  const move = (groupId, since) =>
    school.admin.on('POST /classes/:id/group-moves', bio, { personIds: [ana.id], groupId, since });
  const { id: groupId } = await school.admin.on('POST /classes/:id/groups', bio, { name: 'A' });
  await move(groupId);
  await school.mark(await school.addSession(bio.id, { time: '08:00', groupId }), ana, 'absent');
  await decide(await ask(), 'excused');

  await move(null, TODAY.firstDay);
  await school.mark(bio.session, ana, 'absent');
  await wait(school, 1);

  expect(await statuses()).toEqual(['excused', 'excused']);
});

it('lets no teacher overrule a supervisor, or get around the time for changes', async () => {
  const { school, bio, supervisor, ask, decide } = await startFamily();
  const named = { sessionIds: [bio.session.id] };
  await school.admin.call('PUT /roll-rules', { body: { editMinutes: 0, acceptsDelayed: true, offersLate: true } });
  const declined = await ask(named);
  await decide(declined, 'declined');
  await wait(school, 120);

  for (const excuse of [declined, await ask(named, bio.teacher)])
    expect(await refusal(decide(excuse, 'excused', bio.teacher))).toBe('excuse-not-yours');
  expect(await inboxOf(supervisor, /waits/)).toHaveLength(1);
});
