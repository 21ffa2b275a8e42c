import { type Hash, verifyConsistency, verifyInclusion } from '#core/merkle';
import {
  type Checkpoint,
  hashRecord,
  isAuthentic,
  type LedgerRecord,
  type Restore,
  restoreIn,
} from '#features/ledger/domain';
import { parseUnambiguous } from './json';
import { proofProblem } from './problems';

const FORMAT = 'adsum-receipt-1';

/** Shows by itself that a site's key signed a log with this record in it. */
export interface Receipt {
  record: LedgerRecord;
  proof: Hash[];
  checkpoint: Checkpoint;
}

/** A site's present checkpoint, with the proof that it extends the size that the caller named. */
export interface Progress {
  checkpoint: Checkpoint;
  consistency: Hash[];
  restores: Omit<Receipt, 'checkpoint'>[];
}

export type Continuity = 'extends' | 'other-key' | 'restored' | 'rewritten';

export function isIncluded({ record, proof, checkpoint }: Receipt): boolean {
  return verifyInclusion(hashRecord(record), record.position, proof, checkpoint);
}

/** The restore that ended an earlier checkpoint's epoch, if the log provably tells of one. */
export function restoreSince(earlier: Checkpoint, { checkpoint, restores }: Progress): Restore | undefined {
  const proven = restores.flatMap((one) => (isIncluded({ ...one, checkpoint }) && restoreIn(one.record)) || []);
  const latest = proven.at(-1);
  if (checkpoint.epoch === earlier.epoch || latest?.epoch !== checkpoint.epoch) return undefined;

  // A backup from before that epoch began knows nothing of it.
  return proven.find(({ previousEpoch }) => previousEpoch === earlier.epoch) ?? latest;
}

/** How many entries of the earlier checkpoint's history the restore claims to have brought back. */
export function sizeRestored(earlier: Checkpoint, restore: Restore): number {
  return restore.previousEpoch === earlier.epoch ? restore.position : 0;
}

/** How a log stands to an earlier checkpoint. A restore that lost nothing still extends it. */
export function continuityOf(earlier: Checkpoint, progress: Progress): Continuity {
  const { checkpoint, consistency } = progress;
  if (checkpoint.publicKey !== earlier.publicKey) return 'other-key';
  if (earlier.size === 0 || verifyConsistency(earlier, checkpoint, consistency)) return 'extends';

  // A restore explains the loss of what came after its backup, and nothing else.
  const restore = restoreSince(earlier, progress);

  return restore && sizeRestored(earlier, restore) < earlier.size ? 'restored' : 'rewritten';
}

export function writeReceipt(receipt: Receipt): string {
  return `${JSON.stringify({ format: FORMAT, ...receipt }, null, 2)}\n`;
}

const isInstant = (value: unknown): boolean => typeof value === 'string' && !Number.isNaN(Date.parse(value));

/** Checked by hand, since the app carries no Zod. The hashes and the signature answer for the rest. */
function parseReceipt(text: string): Receipt | undefined {
  try {
    const { format, record, proof, checkpoint } = parseUnambiguous(text.trim()) as Receipt & { format: unknown };
    const hasTimes = [record.statement.at, record.receivedAt, checkpoint.time].every(isInstant);
    const hasProof = Array.isArray(proof) && typeof checkpoint.signature === 'string';

    return format === FORMAT && hasTimes && hasProof ? { record, proof, checkpoint } : undefined;
  } catch {
    return undefined;
  }
}

/** Returns only a receipt whose proof and signature hold. */
export async function readReceipt(text: string): Promise<Receipt> {
  const receipt = parseReceipt(text);
  if (!receipt) throw proofProblem('not-a-receipt');
  if (!isIncluded(receipt) || !(await isAuthentic(receipt.checkpoint))) throw proofProblem('receipt-altered');

  return receipt;
}
