import { randomBytes } from 'node:crypto';
import { arrivalMark, beginCheckIn } from '#features/check-in/domain';
import { DEFAULT_POLICY } from '#features/methods/domain';
import { inEachLanguage, notifyAdministrators } from '#features/notifications/server';
import { setStatus, writeNote } from '#features/roll/domain';
import { timedCode } from './authenticator';
import { settleIn } from './campus';
import { BARE_JPEG, salt, sendEntry } from './check-in';
import { mingle, upload } from './community';
import { startDevice } from './device';
import { addEvent } from './events';
import { connect } from './integration-targets';
import { enrolKey } from './keys';
import { addHomeGroup } from './school';
import { PASSWORD } from './server';
import { study } from './studies';

const password = PASSWORD;

/** Rows whose making needs another party, such as an identity provider. Their own tests go the long way. */
async function addForeignRows({ context: { db, now }, stored }, { id: personId }) {
  const [{ id: siteId }] = await stored('sites');
  const { accountId } = (await stored('accountPeople')).find((row) => row.personId === personId);
  const { secretHash: loginHash } = (await stored('logins')).find((row) => row.accountId === accountId);
  const [id, name] = [crypto.randomUUID(), "Zelda's"];
  const provider = {
    name: 'ID',
    issuer: 'https://id.invalid',
    clientId: 'adsum',
    encryptedSecret: '',
    domains: 'school.example',
    rolesClaim: '',
    trustsAddresses: 0,
    addsPeople: 0,
  };

  await db
    .insertInto('identityProviders')
    .values({ ...provider, id, siteId })
    .execute();
  await db.insertInto('identities').values({ providerId: id, subject: 'zelda-1', personId }).execute();
  await db
    .insertInto('passkeys')
    .values({ id, accountId, name, origin: '', credentialId: id, publicKey: '', counter: '0', createdAt: now() })
    .execute();
  await db
    .insertInto('pushSubscriptions')
    .values({ loginHash, personId, endpoint: 'zelda', p256dh: '', auth: randomBytes(16).toString('hex') })
    .execute();
  await db
    .insertInto('pushReminders')
    .values({ loginHash, personId, tag: id, at: '9999', until: '9999', title: 'Zelda’s dentist', body: '' })
    .execute();
}

async function attend(school, { teacher, session }, zelda) {
  const phone = startDevice(school, teacher);
  const terms = { ...DEFAULT_POLICY, room: undefined, methods: ['photo'], rounds: null };
  const begin = (await phone.act(session, beginCheckIn([], terms))).at(-1);
  await phone.send();

  const claim = {
    id: crypto.randomUUID(),
    sessionId: session.id,
    personId: zelda.id,
    at: begin.at,
    checkInId: begin.id,
    round: null,
  };
  await sendEntry(zelda, arrivalMark({ ...claim, method: 'photo', evidence: { salt: salt(), photo: BARE_JPEG } }));

  await phone.act(session, setStatus(zelda.id, 'late'));
  await phone.act(session, writeNote(zelda.id, 'Zelda was at the dentist', salt()));
  await phone.send();
}

/** Her group, her guardian, her excuse, and what was noticed of her. */
async function goToSchool(school, ofClass, zelda) {
  const { admin, context } = school;
  const { id: personId } = zelda;
  const { id: classId, session } = ofClass;
  const { group } = await addHomeGroup(school, 'Z');

  await admin.on('POST /home-groups/:id/members', group, { personIds: [personId] });
  await admin.on('POST /people/:id/guardians', zelda, { givenName: 'Greta', familyName: 'Guardian' });
  await admin.on('POST /people/:id/follow-ups', zelda, { text: 'Spoke to Zelda' });
  await admin.call('POST /changes', {
    body: {
      changes: [
        { id: crypto.randomUUID(), kind: 'seating', classId, groupId: null, seats: [{ personId, row: 0, column: 0 }] },
      ],
    },
  });

  await zelda.on('POST /people/:id/excuses', zelda, {
    firstDay: session.day,
    lastDay: session.day,
    sessionIds: [session.id],
    reason: 'Zelda was ill',
    fileIds: [await upload(zelda, '%PDF-1.7 Zelda')],
  });

  const { members } = await admin.on('GET /classes/:id/members', ofClass);
  // These take weeks of marks, or another role. Their own tests go the long way.
  const rows = {
    warnings: { id: crypto.randomUUID(), personId, classId, kind: 'below', figure: 50, raisedAt: context.now() },
    absenceNotices: { personId, day: session.day, sessionId: session.id },
    covers: { personId, sessionId: session.id, createdAt: context.now() },
    joiners: { personId, classId, enrolmentId: members.find(({ id }) => id === personId).enrolments[0].id },
  };
  for (const [table, row] of Object.entries(rows)) await context.db.insertInto(table).values(row).execute();

  await notifyAdministrators(context, (await admin.call('GET /site')).id, {
    wording: inEachLanguage(() => ({ title: 'Warning', body: 'Zelda' })),
    aboutId: rows.warnings.id,
    link: `/students/${personId}`,
  });
}

async function organise({ admin, context }, zelda) {
  await admin.on('PUT /people/:id/roles', zelda, { roles: ['student', 'organiser'] });
  await zelda.call('POST /programmes', { body: { name: 'Clubs' } });
  await addEvent(zelda, { name: 'Quiz night' });

  // Following one takes another server. Its own tests go the long way.
  const feed = {
    id: crypto.randomUUID(),
    url: 'https://calendar.invalid/',
    kind: '',
    points: 0,
    readAt: context.now(),
  };
  await context.db
    .insertInto('eventFeeds')
    .values({ ...feed, siteId: (await admin.call('GET /site')).id, ownerId: zelda.id })
    .execute();
}

/** A signed-in student of this class who has used every feature, and so has a row in every personal table. */
export async function fillLife(school, ofClass) {
  const { admin, clock } = school;
  const details = { externalId: '0099123', email: 'zelda@home.example', phone: '600999888', username: 'zquixano' };
  const zelda = await school.signIn(await school.addPerson('Zelda Quixano', ['student'], details));

  await admin.on('POST /classes/:id/enrolments', ofClass, { personIds: [zelda.id], since: '2026-02-01' });
  await zelda.on('PUT /people/:id/photo', zelda, new Blob([Buffer.from([0xff, 0xd8, 0xff])]));
  await attend(school, ofClass, zelda);
  await enrolKey(zelda);
  await admin.on('POST /people/:id/cards', zelda, { key: 'code:ZELDA-1' });

  const { secret } = await zelda.call('POST /me/two-step', { body: { password } });
  await zelda.call('POST /me/two-step/confirm', { body: { code: timedCode(secret, clock.now) } });
  await zelda.call('POST /password-reset/ask', { body: { username: details.email } });
  await admin.call('POST /invitations', { body: { personIds: [zelda.id], reset: true, password } });

  await admin.call('PUT /sign-up-policy', { body: { mode: 'approval', domains: [] } });
  await zelda.call('POST /sign-up', { body: { ...zelda, language: 'en' } });

  await zelda.call('PUT /me/notification-preferences', {
    body: { muted: [{ topic: 'announcement', channel: 'push' }] },
  });
  await zelda.call('POST /me/enquiries', { body: { kind: 'contact', text: 'This is Zelda' } });
  await admin.on('POST /enquiries/:id/answer', (await admin.call('GET /enquiries')).enquiries[0], {
    text: 'Hello Zelda',
  });

  await admin.call('POST /privacy-notice', { body: { texts: { en: 'We keep little.', es: '' } } });
  await zelda.call('PUT /me/consent', { body: { version: 1, agrees: true } });
  await zelda.call('POST /me/erasure-request', { body: { password } });
  await zelda.call('POST /me/use');

  // She once taught a class of her own.
  await admin.on('PUT /people/:id/roles', zelda, { roles: ['student', 'teacher'] });
  await zelda.call('POST /classes', { body: { code: 'OWN' } });
  await zelda.on('PUT /people/:id/kiosk-pin', zelda, { pin: '1234', password });
  await organise(school, zelda);
  await admin.on('PUT /people/:id/roles', zelda, { roles: ['student'] });

  await addForeignRows(school, zelda);
  await goToSchool(school, ofClass, zelda);
  await study(school, ofClass, zelda);
  await mingle(school, ofClass, zelda);
  await settleIn(school, zelda);
  await connect(school, ofClass, zelda);

  return zelda;
}
