import { hash } from 'node:crypto';
import type { AnyStatement } from '#features/ledger/domain';
import { startTally } from '#platform/server/database';

/** Matches the hashes that devices sealed at closing with marks, which may stand before or after the close. */
export interface Seals {
  read(statement: AnyStatement, text: string): void;
  unmatched(): number;
}

/** Every mark must be remembered, so each is kept as one number: the first 52 bits of its hash. */
const shorten = (hex: string): number => Number.parseInt(hex.slice(0, 13), 16) || 0;

export function followSeals(): Seals {
  const tally = startTally();

  return {
    read({ kind, sessionId, personId, seal }, text) {
      if (sessionId && personId) tally.have(shorten(hash('sha256', text)));
      if (kind === 'close' && Array.isArray(seal))
        for (const hex of seal) tally.want(typeof hex === 'string' ? shorten(hex) : 0);
    },
    unmatched: tally.countMissing,
  };
}
