import { type Admission, saltedHash } from '#features/marks/domain';
import type { Visitor } from '#features/participants/domain';

/** Details and consent are left out, since they can be corrected later. */
export function visitorHash({ salt, type, number }: Visitor): string {
  return saltedHash({ salt, type, number });
}

export function admissionOf(
  visitor: Visitor,
  fields: Pick<Admission, 'id' | 'sessionId' | 'at'> & Partial<Pick<Admission, 'overrides' | 'isOffline'>>,
): Admission {
  return {
    ...{ kind: 'admission', supersedes: [], overrides: [], isOffline: false, ...fields, visitor },
    method: visitor.type === 'pass' ? 'pass' : 'document',
    hasConsent: Boolean(visitor.consentText),
    evidenceHash: visitorHash(visitor),
  };
}
