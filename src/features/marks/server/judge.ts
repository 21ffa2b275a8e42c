import type { Actor } from '#core/actor';
import { Problem } from '#core/problem';
import { classProblem } from '#features/classes/domain';
import { deviceProblem } from '#features/devices/domain';
import type { DeviceKey } from '#features/devices/server';
import type { NewEntry } from '#features/ledger/server';
import { methodProblem } from '#features/methods/domain';
import { hasSessionLength, sessionProblem } from '#features/sessions/domain';
import {
  coverEnds,
  newSessionRow,
  type SessionRow,
  type SessionState,
  timesFromInstants,
} from '#features/sessions/server';
import { isSignedBy } from '#platform/server/context';
import type { Admission } from '../domain';
import { happenedAt, markProblem, type OfKind, personOf, type Statement, saltedHash, statementText } from '../domain';
import type { KeptEvidence } from './evidence';
import { type Facts, isOwnCheckIn } from './facts';
import { type Findings, judgeCheckIn } from './judge-check-in';
import { judgeTime } from './judge-time';

export interface Accepted {
  outcome: 'recorded';
  actor: Actor;
  statement: Statement;
  entry: NewEntry;
  newSession?: SessionRow;
  evidence?: KeptEvidence;
}

export type Judgement = Accepted | { outcome: 'duplicate' } | { outcome: 'refused'; problem: Problem };

function unplannedSession(open: OfKind<'open'>, facts: Facts): SessionRow {
  const { sessionId, classId, groupId, startsAt, endsAt } = open;

  if (!facts.manages(facts.actor, classId)) throw sessionProblem('session-not-found');
  if (groupId && !facts.groups.has(`${classId} ${groupId}`)) throw classProblem('group-not-found');
  if (!hasSessionLength(open)) throw markProblem('session-times-invalid');

  return newSessionRow({
    id: sessionId,
    classId,
    groupId,
    type: open.type ?? null,
    unplanned: 1,
    ...timesFromInstants(startsAt, endsAt, facts.actor.site.zone),
  });
}

function isCovering(statement: Statement, session: SessionState, { covers, actor, now }: Facts): boolean {
  return (
    covers.has(`${session.id} ${actor.id}`) &&
    // Cards are read by whoever is in the room. The other ways in are for the class's own teacher to open.
    (statement.kind !== 'begin-check-in' || statement.terms.methods.length === 0) &&
    happenedAt({ ...statement, receivedAt: now }) <= coverEnds(session)
  );
}

/**
 * Staff are refused little. A device may have been offline while its session was closed or cancelled, or a student
 * left, and what it recorded is still what happened. Anyone else may only check themselves in.
 */
function authorise(statement: Statement, session: SessionState, facts: Facts): void {
  const { classId } = session;
  const personId = personOf(statement);
  const isEnrolled = facts.enrolled.has(`${classId} ${personId}`);
  const isAllowed =
    isOwnCheckIn(statement) || statement.kind === 'presence'
      ? personId === facts.actor.id && isEnrolled && !facts.actor.kioskKey
      : facts.manages(facts.actor, classId) || isCovering(statement, session, facts);

  if (!isAllowed) throw sessionProblem('session-not-found');
  if (personId && !isEnrolled) throw markProblem('not-enrolled');
}

/** A kiosk signs as it sends, so no key but its newest has any business here. */
export function isSignedByKiosk(statement: Statement, { id, kioskKey }: Actor): boolean {
  const { staffId, signature } = statement;
  if (staffId !== id || !signature || signature.keyId !== kioskKey?.id) return false;

  return isSignedBy(kioskKey.publicKey, {
    purpose: 'entry',
    text: statementText(statement),
    signature: signature.value,
  });
}

function signingKey(statement: Statement, facts: Facts): DeviceKey | undefined {
  const { signature } = statement;
  if (facts.actor.kioskKey || statement.staffId) {
    if (!isSignedByKiosk(statement, facts.actor)) throw deviceProblem('signature-invalid');
    return undefined;
  }
  if (!signature) return undefined;

  const key = facts.keys.get(signature.keyId);
  if (key?.personId !== facts.actor.id || !facts.genuine.has(statement)) throw deviceProblem('signature-invalid');
  if (key.revokedAt && key.revokedAt <= happenedAt({ ...statement, receivedAt: facts.now }))
    throw deviceProblem('key-revoked');

  return key;
}

/** Only the phone can say what it heard, and it corrects nothing. */
function examinePresence({ from, at, supersedes, note }: OfKind<'presence'>, key: DeviceKey | undefined): void {
  if (!key) throw methodProblem('device-required');
  if (from >= at || supersedes.length > 0 || note) throw methodProblem('evidence-invalid');
}

function examine(statement: Statement, key: DeviceKey | undefined, facts: Facts): Findings {
  const { note, noteHash = null } = statement;
  if (noteHash !== (note ? saltedHash(note) : null)) throw markProblem('note-mismatch');
  if (note && isOwnCheckIn(statement)) throw methodProblem('evidence-invalid');
  if (statement.kind === 'mark') return judgeCheckIn(statement, key, facts);

  if (statement.kind === 'presence') examinePresence(statement, key);
  if (statement.kind === 'stay' && statement.leftAt && (!statement.enteredAt || statement.leftAt < statement.enteredAt))
    throw markProblem('exit-without-entry');
  if (
    statement.kind === 'begin-check-in' &&
    statement.evidenceHash !== (statement.evidence ? saltedHash(statement.evidence) : null)
  ) {
    throw methodProblem('evidence-invalid');
  }

  return { flags: [] };
}

/** One that was confirmed, and then lost in a restore, has happened as much as one that was decided offline. */
function acceptAdmission(admission: Admission, text: string, facts: Facts): Accepted {
  const { id, kind, sessionId, signature, isOffline, at } = admission;
  const { actor, door } = facts;
  if (!door || actor.kioskKey) throw sessionProblem('session-not-found');
  if (admission.note || admission.noteHash) throw markProblem('note-mismatch');

  signingKey(admission, facts);

  const flags = door.judge({ actor, admission }, isOffline || facts.mayBeLost(actor.site.id, at)).join(' ');
  const signed = { keyId: signature?.keyId ?? null, signature: signature?.value ?? null };
  facts.recorded.set(id, text);

  return {
    outcome: 'recorded',
    actor,
    statement: admission,
    entry: { id, kind, sessionId, classId: null, personId: null, ...signed, flags, statement: text },
  };
}

function accept(statement: Statement, text: string, facts: Facts): Accepted {
  const { id, kind, sessionId, signature } = statement;

  const known = facts.sessions.get(sessionId);
  const newSession = !known && statement.kind === 'open' ? unplannedSession(statement, facts) : undefined;
  const session = known ?? newSession;
  if (!session) throw sessionProblem('session-not-found');

  authorise(statement, session, facts);
  const timing = judgeTime(statement, session, facts);
  const { flags, ...measures } = examine(statement, signingKey(statement, facts), facts);

  facts.recorded.set(id, text);
  facts.sessions.set(sessionId, session);
  facts.entries.get(sessionId)?.push(statement);

  const about = { classId: session.classId, sessionId, personId: personOf(statement) };
  const signed = { keyId: signature?.keyId ?? null, signature: signature?.value ?? null };
  const evidence =
    'evidence' in statement && statement.evidence ? { entryId: id, ...statement.evidence, ...measures } : undefined;

  return {
    outcome: 'recorded',
    actor: facts.actor,
    statement,
    entry: { id, kind, ...about, ...signed, statement: text, flags: [...flags, ...timing].join(' ') },
    newSession,
    evidence,
  };
}

export function judge(statement: Statement, facts: Facts): Judgement {
  const text = statementText(statement);
  const earlier = facts.recorded.get(statement.id);

  if (earlier === text) return { outcome: 'duplicate' };
  if (earlier) return { outcome: 'refused', problem: markProblem('id-reused') };

  try {
    return statement.kind === 'admission' ? acceptAdmission(statement, text, facts) : accept(statement, text, facts);
  } catch (error) {
    if (error instanceof Problem) return { outcome: 'refused', problem: error };
    throw error;
  }
}
