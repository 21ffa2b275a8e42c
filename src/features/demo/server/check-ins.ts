import type { Actor } from '#core/actor';
import { KEY_TYPE, publicKeyText, sign } from '#core/signature';
import { addMinutes, type Instant } from '#core/time';
import { arrivalMark, beginCheckIn } from '#features/check-in/domain';
import { isExpected, type Member } from '#features/classes/domain';
import { enrolDevice } from '#features/devices/server';
import { decideRoll, type Statement, statementText } from '#features/marks/domain';
import { recordEntries } from '#features/marks/server';
import { DEFAULT_POLICY, type Policy } from '#features/methods/domain';
import { secretsOf, setPolicy } from '#features/methods/server';
import { closeRoll } from '#features/roll/domain';
import type { Session } from '#features/sessions/domain';
import { type Context, newId, newSecret } from '#platform/server/context';

const POLICY: Policy = { ...DEFAULT_POLICY, methods: ['code', 'pass'] };

export function at(context: Context, instant: Instant): Context {
  return { ...context, now: () => instant };
}

/** Returns the function that signs with it. */
export async function enrolPhone(
  context: Context,
  student: Actor,
  browserId = newId(),
): Promise<(said: Statement) => Promise<Statement>> {
  const { privateKey, ...pair } = await crypto.subtle.generateKey(KEY_TYPE, false, ['sign']);
  const [keyId, publicKey] = [newId(), await publicKeyText(pair.publicKey)];
  const proof = await sign(privateKey, 'key', publicKey);

  await enrolDevice(context, student, { keyId, publicKey, proof, browserId, name: 'Android, Chrome' }, newSecret());

  return async (said) => ({
    ...said,
    signature: { keyId, value: await sign(privateKey, 'entry', statementText(said)) },
  });
}

/** A past session by projected code. Two stay away, one has no enrolled phone, and two share one. */
export async function holdPastCheckIn(
  context: Context,
  teacher: Actor,
  session: Session,
  members: readonly Member[],
): Promise<void> {
  await setPolicy(context, teacher, session.classId, POLICY);

  const { room: _, ...terms } = POLICY;
  const personIds = members.filter((member) => isExpected(member, session)).map(({ id }) => id);
  const said = beginCheckIn(personIds, { ...terms, rounds: null })({
    session,
    roll: decideRoll([]),
    at: session.startsAt,
    newId,
  });
  const checkInId = said.at(-1)?.id ?? '';
  await recordEntries(at(context, session.startsAt), teacher, said);

  const secrets = await secretsOf(context, teacher.site.id);
  const sharedPhone = newId();

  for (const [place, personId] of personIds.slice(2).entries()) {
    const student: Actor = { ...teacher, id: personId, roles: ['student'] };
    const claim = {
      id: newId(),
      sessionId: session.id,
      personId,
      checkInId,
      round: null,
      at: addMinutes(session.startsAt, 0.5 + place ** 2 / 35),
    };
    const mark = arrivalMark({
      ...claim,
      method: 'code',
      evidence: { salt: newSecret(), ticket: secrets.ticket(claim.id, checkInId, claim.at) },
    });

    const then = at(context, claim.at);
    said.push(
      place === 3
        ? mark
        : await (await enrolPhone(then, student, [6, 7].includes(place) ? sharedPhone : newId()))(mark),
    );
    await recordEntries(then, student, said.slice(-1));
  }

  const closedAt = addMinutes(session.startsAt, 25);
  await recordEntries(
    at(context, closedAt),
    teacher,
    closeRoll(personIds, 'absent')({ session, roll: decideRoll(said), at: closedAt, newId }),
  );
}
