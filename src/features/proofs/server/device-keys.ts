import { z } from 'zod';
import type { Instant } from '#core/time';
import type { LedgerRecord } from '#features/ledger/domain';
import { type Entry, happenedAt } from '#features/marks/domain';
import { isSignedBy } from '#platform/server/context';
import { proofProblem } from '../domain';
import type { Findings } from './findings';

const enrolment = z.object({
  id: z.string(),
  deviceId: z.string(),
  personId: z.string().nullable(),
  publicKey: z.string(),
  previousKeyId: z.string().nullable(),
  endorsement: z.string().nullable(),
});
type Enrolment = z.infer<typeof enrolment>;

type CheckRecord = (record: LedgerRecord, statementText: string, place: string) => void;

/** Learns devices' keys from the log itself, and checks each record against those that came before it. */
export function followDeviceKeys(findings: Findings): CheckRecord {
  const keys = new Map<string, Enrolment>();
  const revocations = new Map<unknown, Instant>();
  const lastUses = new Map<unknown, { at: Instant; place: string }>();

  function isEndorsed({ previousKeyId, endorsement, deviceId, personId, publicKey }: Enrolment): boolean {
    if (previousKeyId === null) return endorsement === null;

    const previous = keys.get(previousKeyId);
    if (!endorsement || previous?.deviceId !== deviceId || previous.personId !== personId) return false;

    return isSignedBy(previous.publicKey, { purpose: 'key', text: publicKey, signature: endorsement });
  }

  function enrol({ statement }: LedgerRecord, place: string): void {
    const { data: key } = enrolment.safeParse(statement);

    if (key && !keys.has(key.id) && isEndorsed(key)) keys.set(key.id, key);
    else findings.add(proofProblem('key-chain-broken', { place }));
  }

  function revoke({ statement: { deviceId, at } }: LedgerRecord): void {
    const earlier = revocations.get(deviceId);
    if (earlier && earlier <= at) return;
    revocations.set(deviceId, at);

    // Within one millisecond, the order of the log tells which came first.
    const use = lastUses.get(deviceId);
    if (use && use.at > at) findings.add(proofProblem('entry-key-revoked', { place: use.place }));
  }

  function faultOf(record: LedgerRecord, text: string, place: string): Parameters<typeof proofProblem>[0] | undefined {
    const { statement, actor, receivedAt, vouchedBy, keyId, signature } = record;
    if (vouchedBy === 'server') return keyId === null && signature === null ? undefined : 'entry-signature-wrong';

    const key = keys.get(keyId ?? '');
    if (!key) return 'entry-key-unknown';
    // A kiosk's key is nobody's, and what it signs names the person.
    if (actor.kind !== 'person' || actor.id !== (key.personId ?? statement.staffId)) return 'entry-key-foreign';
    if (!signature || !isSignedBy(key.publicKey, { purpose: 'entry', text, signature })) return 'entry-signature-wrong';

    const at = happenedAt({ at: statement.at, receivedAt } as Entry);
    const revokedAt = revocations.get(key.deviceId);
    if (revokedAt && at >= revokedAt) return 'entry-key-revoked';

    if (at > (lastUses.get(key.deviceId)?.at ?? '')) lastUses.set(key.deviceId, { at, place });

    return undefined;
  }

  return (record, text, place) => {
    if (record.statement.kind === 'key') enrol(record, place);

    const fault = faultOf(record, text, place);
    if (fault) findings.add(proofProblem(fault, { place }));

    if (record.statement.kind === 'revoke') revoke(record);
  };
}
