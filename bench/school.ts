import { readEvent, saveEvent } from '#features/events/server';
import { followExcuses } from '#features/excuses/server';
import { watchAttendance } from '#features/warnings/server';
import { EVENT } from '#test/events';
// A made-up university, written through the real commands: classes of 200, each with 45 sessions fully marked.

import { createPrivateKey, sign } from 'node:crypto';
import { signedBytes } from '#core/signature';
import { addDays, addMinutes, wallClockAt } from '#core/time';
import { hashPassword, saveAccount, startLogin } from '#features/accounts/server';
import { followLedger } from '#features/audit/server';
import { createClass, enrol } from '#features/classes/server';
import { enrolDevice } from '#features/devices/server';
import { statementText } from '#features/marks/domain';
import { recordEntries } from '#features/marks/server';
import { insertPeople } from '#features/people/server';
import { addSessions } from '#features/sessions/server';
import { commandLineActor } from '#features/sites/server';
import { newId, transaction } from '#platform/server/context';
import { openData } from '../src/main/server/data';
import { times } from './load';

export const PASSWORD = 'a benchmark password';
export const CLASS_SIZE = 200;
export const EVENT_SIZE = 5000;
const HELD = 45;
const COMING = 60;
const LECTURE_SIZE = 1000;

export function markOf(sessionId, personId, status = 'present') {
  return {
    id: newId(),
    kind: 'mark',
    sessionId,
    personId,
    status,
    method: 'roll',
    basis: 'hand',
    supersedes: [],
    at: new Date().toISOString(),
  };
}

/** Someone who is signed in on an enrolled device. */
async function signedIn(context, actor, username, passwordHash) {
  const cookie = await startLogin(context, await saveAccount(context, actor.id, { username, passwordHash }));
  const pair = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, true, ['sign']);
  const key = createPrivateKey({
    key: Buffer.from(await crypto.subtle.exportKey('pkcs8', pair.privateKey)),
    format: 'der',
    type: 'pkcs8',
  });
  const publicKey = Buffer.from(await crypto.subtle.exportKey('spki', pair.publicKey)).toString('base64url');

  const signText = (purpose, text) =>
    sign('sha256', signedBytes(purpose, text), { key, dsaEncoding: 'ieee-p1363' }).toString('base64url');
  const keyId = newId();
  await enrolDevice(
    context,
    actor,
    { keyId, publicKey, proof: signText('key', publicKey), browserId: newId(), name: '' },
    cookie,
  );

  return {
    ...actor,
    username,
    cookie,
    signed: (said) => ({ ...said, signature: { keyId, value: signText('entry', statementText(said)) } }),
  };
}

export async function seedSchool(folder, databaseUrl, studentCount) {
  const context = await openData(folder, { databaseUrl });
  const operator = await commandLineActor(context);
  const passwordHash = await hashPassword(PASSWORD);
  const today = context.now().slice(0, 10);

  async function addPeople(context, count, role) {
    const details = (index) => ({
      externalId: `${role}${index}`,
      name: `Name${index} Family${index}`,
      givenName: `Name${index}`,
      familyName: `Family${index}`,
      email: null,
      username: null,
    });

    return (await insertPeople(context, operator, times(count, details), [role])).map((id) => ({
      kind: 'person',
      id,
      roles: [role],
      site: operator.site,
    }));
  }

  async function addClass(context, code, teacher, members, held) {
    const { id } = await createClass(context, operator, { code, teacherIds: [teacher.id] });
    const personIds = members.map((member) => member.id);
    await enrol(context, operator, id, { personIds });

    const repeat = { weekdays: [1, 2, 3, 4, 5, 6, 7], until: addDays(today, COMING - 1) };
    const { sessions } = await addSessions(
      context,
      operator,
      { id },
      { day: addDays(today, -held), time: '09:00', minutes: 50, repeat },
    );
    for (const session of sessions.slice(0, held)) {
      await recordEntries(
        context,
        teacher,
        personIds.map((personId, place) => markOf(session.id, personId, place % 11 ? 'present' : 'absent')),
      );
    }

    return {
      id,
      code,
      personIds,
      sessions,
      coming: sessions.slice(held),
      teacher: await signedIn(context, teacher, code.toLowerCase(), passwordHash),
    };
  }

  const classCount = Math.ceil((studentCount * 100) / (CLASS_SIZE * HELD));
  const students = await transaction(context, (context) => addPeople(context, studentCount, 'student'));
  const teachers = await transaction(context, (context) => addPeople(context, classCount + 1, 'teacher'));

  const classes = [];
  for (let index = 0; index < classCount; index++) {
    const members = times(CLASS_SIZE, (place) => students[(index * CLASS_SIZE + place) % studentCount]);
    classes.push(
      await transaction(context, (context) => addClass(context, `C${index}`, teachers[index], members, HELD)),
    );
  }

  const lecture = await transaction(context, async (context) => {
    const audience = [];
    for (const student of students.slice(0, LECTURE_SIZE))
      audience.push(await signedIn(context, student, student.id, passwordHash));

    return { ...(await addClass(context, 'LECTURE', teachers.at(-1), audience, 0)), audience };
  });

  const doorkeepers = await transaction(context, async (context) => {
    const crew = [];
    for (const person of await addPeople(context, 10, 'operator'))
      crew.push(await signedIn(context, person, person.id, passwordHash));

    return crew;
  });
  const wallTime = (hours) => wallClockAt(addMinutes(context.now(), 60 * hours), operator.site.zone);
  const event = await saveEvent(context, operator, {
    ...EVENT,
    capacity: EVENT_SIZE,
    sittings: [{ starts: wallTime(0), ends: wallTime(3) }],
  });
  const [sitting] = (await readEvent(context, operator, event.id)).sittings;

  // A server that had been running all along would have done this.
  await followLedger(context, operator.site.id);
  await followExcuses(context, operator);
  await watchAttendance({ ...context, now: () => addMinutes(context.now(), 60) }, operator);
  await context.close();

  return {
    students: studentCount,
    classes,
    lecture,
    doorkeepers,
    sitting,
    today,
    marks: classCount * CLASS_SIZE * HELD,
  };
}
