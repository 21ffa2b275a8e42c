import { stripMetadata } from '#core/jpeg';
import type { Purpose } from '#core/signature';
import { minutesBetween } from '#core/time';
import type { DeviceKey } from '#features/devices/server';
import {
  compareDistance,
  type Flag,
  methodProblem,
  type Pass,
  readPass,
  readRadioProof,
  requireOpenWindow,
  TICKET_MINUTES,
} from '#features/methods/domain';
import { isSignedBy } from '#platform/server/context';
import {
  type CheckIn,
  decideRoll,
  type Evidence,
  happenedAt,
  isArrival,
  type Mark,
  personOf,
  saltedHash,
} from '../domain';
import type { Facts } from './facts';

// These throw the Problem for which a check-in is refused.

export interface Findings {
  flags: Flag[];
  metres?: number;
  photoDays?: number;
}

const BASIS_OF: Partial<Record<Mark['method'], Mark['basis']>> = {
  code: 'self',
  photo: 'self',
  pass: 'scan',
  card: 'scan',
  radio: 'scan',
};

/** A check-in says only that someone is here. It corrects nothing, and its lateness is not its own to state. */
function evidenceOf({ method, basis, status, supersedes, checkIn, evidence }: Mark): Evidence {
  const isWellFormed = BASIS_OF[method] === basis && status === 'present' && supersedes.length === 0;
  if (!isWellFormed || !evidence || saltedHash(evidence) !== checkIn?.evidenceHash)
    throw methodProblem('evidence-invalid');
  if ((method === 'card') !== (evidence.card !== undefined)) throw methodProblem('evidence-invalid');
  if ((method === 'photo') !== (evidence.photo !== undefined)) throw methodProblem('evidence-invalid');

  return evidence;
}

/** The teacher's device weighed it on the spot. What that may not have known of is a revocation. */
function flagsOfSigned(
  mark: Mark,
  said: Pick<Pass, 'keyId' | 'signedText' | 'signature'> | undefined,
  purpose: Purpose,
  facts: Facts,
): Flag[] {
  const key = said && facts.keys.get(said.keyId);
  const isGenuine =
    said &&
    key?.personId === mark.personId &&
    isSignedBy(key.publicKey, { purpose, text: said.signedText, signature: said.signature });
  if (!isGenuine) throw methodProblem('pass-forged');

  const flags: Flag[] = [];
  if (key.revokedAt && key.revokedAt <= mark.at) flags.push('revoked-key');
  if (key.isShared) flags.push('shared-device');

  return flags;
}

function judgePass(mark: Mark, evidence: Evidence, facts: Facts): Findings {
  const pass = readPass(evidence.pass ?? '');

  return {
    flags: flagsOfSigned(mark, pass, 'pass', facts),
    metres: pass?.position && evidence.position && compareDistance(pass.position, evidence.position, 0).metres,
  };
}

function judgeRadio(mark: Mark, evidence: Evidence, facts: Facts): Findings {
  const proof = readRadioProof(evidence.pass ?? '');
  if (proof?.sessionId !== mark.sessionId) throw methodProblem('evidence-invalid');

  return { flags: flagsOfSigned(mark, proof, 'radio', facts) };
}

/** The device may not have heard that the card was blocked, or given to someone else. */
function judgeCard(mark: Mark, { card }: Evidence, { cards, actor }: Facts): Findings {
  const { personId = mark.personId, blockedAt } = cards.get(`${actor.site.id} ${card}`) ?? {};
  const flags: Flag[] = [];

  if (blockedAt && blockedAt <= mark.at) flags.push('blocked-card');
  if (personId !== mark.personId) flags.push('other-card');

  return { flags };
}

function judgeCode(mark: Mark, { ticket, position }: Evidence, checkIn: CheckIn, facts: Facts): Findings {
  if (!ticket || ticket !== facts.secrets.get(facts.actor.site.id)?.ticket(mark.id, checkIn.id, mark.at))
    throw methodProblem('evidence-invalid');

  // The ticket still shows that the code was seen in time. That it was also used in time, only the lost log knew.
  const isExpired = minutesBetween(mark.at, facts.now) > TICKET_MINUTES;
  if (isExpired && !facts.mayBeLost(facts.actor.site.id, mark.at)) throw methodProblem('code-expired');

  const flags: Flag[] = isExpired ? ['after-restore'] : [];
  const { radiusMetres } = checkIn.terms;
  if (radiusMetres === null) return { flags };
  if (!position) throw methodProblem('position-required');

  const place = facts.places.get(checkIn.id);
  const { metres, verdict = 'vague' } = place ? compareDistance(position, place, radiusMetres) : {};
  if (verdict === 'far') throw methodProblem('too-far', { metres: metres ?? 0 });

  return { flags: verdict === 'vague' ? [...flags, 'vague-position'] : flags, metres };
}

/** A photo may wait for a network, so its time is the device's word. */
function judgePhoto(mark: Mark, { photo = '' }: Evidence, checkIn: CheckIn, facts: Facts): Findings {
  const bytes = Buffer.from(photo, 'base64url');
  if (bytes.toString('base64url') !== photo || stripMetadata(bytes)?.length !== bytes.length)
    throw methodProblem('evidence-invalid');

  const flag = facts.mayBeLost(facts.actor.site.id, mark.at) ? 'after-restore' : 'sent-late';

  return {
    flags: minutesBetween(mark.at, facts.now) > TICKET_MINUTES ? [flag] : [],
    photoDays: checkIn.terms.photoDays,
  };
}

function judgeOwn(mark: Mark, evidence: Evidence, key: DeviceKey | undefined, facts: Facts): Findings {
  const entries = facts.entries.get(mark.sessionId) ?? [];
  const { checkIns, standings } = decideRoll(
    entries.filter((entry) => (personOf(entry) ?? mark.personId) === mark.personId),
  );
  const checkIn = checkIns.find(({ id }) => id === mark.checkIn?.id);
  const method = mark.method === 'photo' ? 'photo' : 'code';

  const { round } = requireOpenWindow(checkIn, method, happenedAt({ ...mark, receivedAt: facts.now }));
  if (!checkIn || round !== mark.checkIn?.round) throw methodProblem('round-closed');

  const earlier = standings.get(mark.personId)?.arrivals.filter((arrival) => arrival.decision !== 'reject') ?? [];
  // Someone who checked in anew after a restore keeps the time of the check-in that it lost.
  const mayBeLost = facts.mayBeLost(facts.actor.site.id, mark.at);
  const isRepeat = earlier.some(
    (other) =>
      !(mayBeLost && mark.at < other.mark.at) &&
      other.mark.checkIn?.id === checkIn.id &&
      other.mark.checkIn.round === round &&
      (other.counts || method === 'photo'),
  );
  if (isRepeat) throw methodProblem('already-checked-in');
  if (!key && checkIn.terms.requireDevice) throw methodProblem('device-required');

  const findings = (method === 'photo' ? judgePhoto : judgeCode)(mark, evidence, checkIn, facts);
  if (!key || key.isShared) findings.flags.push(key ? 'shared-device' : 'unsigned');

  return findings;
}

/** `key` is the one that signed the mark. A mark that is no check-in has no findings. */
export function judgeCheckIn(mark: Mark, key: DeviceKey | undefined, facts: Facts): Findings {
  if (!isArrival(mark) && !BASIS_OF[mark.method] && !mark.checkIn && !mark.evidence) return { flags: [] };

  const evidence = evidenceOf(mark);
  if (mark.method === 'radio') return judgeRadio(mark, evidence, facts);
  if (mark.method === 'card') return judgeCard(mark, evidence, facts);

  return mark.basis === 'scan' ? judgePass(mark, evidence, facts) : judgeOwn(mark, evidence, key, facts);
}
