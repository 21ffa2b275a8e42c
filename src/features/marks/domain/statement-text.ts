import { canonicalJson } from '#core/canonical';
import { sha256Hex } from '#core/hash';
import type { Visitor } from '#features/participants/domain';
import type { Evidence, ExcuseStatement, NoteText, Statement } from './entries';

type FieldOf<Union> = Union extends unknown ? keyof Union : never;

/** What travels with a statement but is no part of it. */
type Beside = 'note' | 'evidence' | 'visitor' | 'signature';

const FIELDS: Record<Exclude<FieldOf<Statement | ExcuseStatement>, Beside>, true> = {
  ...{ enteredAt: true, leftAt: true, hours: true, excuseId: true, from: true, isIn: true, type: true },
  ...{ isOffline: true, overrides: true, hasConsent: true },
  ...{ id: true, kind: true, sessionId: true, at: true, supersedes: true, staffId: true },
  ...{
    personId: true,
    status: true,
    method: true,
    basis: true,
    checkIn: true,
    noteHash: true,
    markId: true,
    decision: true,
  },
  ...{
    classId: true,
    groupId: true,
    startsAt: true,
    endsAt: true,
    seal: true,
    terms: true,
    until: true,
    evidenceHash: true,
  },
};

/** The bytes that a device signs and the ledger keeps. */
export function statementText(entry: Statement | ExcuseStatement): string {
  const said: Record<string, unknown> = {};
  for (const field of Object.keys(entry)) if (field in FIELDS) said[field] = entry[field as keyof typeof entry];

  return canonicalJson(said);
}

/** Ties what lies beside the ledger to its entry. The salt is erased with it, so nobody can test guesses afterwards. */
export function saltedHash(beside: NoteText | Evidence | Visitor): string {
  return sha256Hex(canonicalJson(beside));
}
