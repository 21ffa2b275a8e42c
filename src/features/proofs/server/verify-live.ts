import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { canonicalJson } from '#core/canonical';
import { groupBy } from '#core/collections';
import type { TreeNode } from '#core/merkle';
import { checkAdmissions } from '#features/door/server';
import { type Checkpoint, fingerprintOf, type LedgerRecord } from '#features/ledger/domain';
import {
  currentCheckpoint,
  type EntryRow,
  grownSize,
  logSize,
  readLog,
  sitePublicKey,
  storedCheckpoints,
  storedHashes,
  toRecord,
} from '#features/ledger/server';
import { siteVersion } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { ledgerRecord, proofProblem, type Verification } from '../domain';
import { Audit } from './audit';
import { checkStatuses } from './check-statuses';

/** How far the log and its tree reached at one moment. What is written later is left for the next check. */
interface Extent {
  siteId: string;
  epoch: string;
  publicKey: string;
  size: number;
  grown: number;
  /** Checkpoints of more entries than there are: the end of the log was cut off. */
  beyond: Checkpoint[];
}

function readExtent(context: Context, actor: Actor): Promise<Extent> {
  const siteId = actor.site.id;

  return transaction(context, async (context) => {
    const size = await logSize(context, siteId);

    return {
      siteId,
      size,
      epoch: (await siteVersion(context, actor)).epoch,
      publicKey: await sitePublicKey(context, siteId),
      grown: await grownSize(context, siteId),
      beyond: await storedCheckpoints(context, siteId, size + 1, Number.MAX_SAFE_INTEGER),
    };
  });
}

/** The columns that find an entry are outside its hash, so they are held against the statement. */
function isFiledRight(row: EntryRow, record: LedgerRecord): boolean {
  if (!ledgerRecord.safeParse(record).success || canonicalJson(record.statement) !== row.statement) return false;

  const { id, kind, sessionId = null, personId = sessionId ? null : row.personId } = record.statement;

  return row.id === id && row.kind === kind && row.sessionId === sessionId && row.personId === personId;
}

async function checkCheckpoints(audit: Audit, { publicKey }: Extent, checkpoints: Checkpoint[] = []): Promise<void> {
  for (const checkpoint of checkpoints) {
    // Checked under the site's key, so that one which another key signed counts as forged.
    await audit.addCheckpoint({ ...checkpoint, publicKey }, `#${checkpoint.size}`);
  }
}

async function checkNodes(context: Context, audit: Audit, extent: Extent, completed: TreeNode[]): Promise<void> {
  if (audit.findings.count > 0) return;

  const nodes = completed.filter(({ span }) => span[1] <= extent.grown);
  const spans = nodes.map(({ span }) => span);
  const hashOf = await storedHashes(context, extent.siteId, spans);

  const wrong = nodes.find(({ span, hash }) => hashOf(span) !== hash);
  if (wrong) audit.findings.add(proofProblem('tree-damaged', { first: wrong.span[0], last: wrong.span[1] - 1 }));
}

async function checkLog(context: Context, audit: Audit, extent: Extent): Promise<void> {
  const { siteId } = extent;
  await checkCheckpoints(audit, extent, await storedCheckpoints(context, siteId, 0, 0));

  for await (const rows of readLog(context, siteId, extent.size)) {
    const [first = 0, last = 0] = [rows[0]?.position, rows.at(-1)?.position];
    const checkpoints = groupBy(await storedCheckpoints(context, siteId, first + 1, last + 1), ({ size }) => size);
    const completed: TreeNode[] = [];

    for (const row of rows) {
      const record = toRecord(row);
      const place = `#${row.position}`;

      if (isFiledRight(row, record)) completed.push(...audit.addEntry(record, row.leafHash, place));
      else {
        audit.addUnreadable();
        audit.findings.add(proofProblem('entry-changed', { place }));
      }
      await checkCheckpoints(audit, extent, checkpoints.get(row.position + 1));
    }
    await checkNodes(context, audit, extent, completed);
  }

  await checkCheckpoints(audit, extent, extent.beyond.slice(-1));
  audit.epochs.meet(extent.epoch, `#${extent.size}`);
}

/** Verifies the site's log as it stands, while others go on writing to it. */
export async function verifyLive(context: Context, actor: Actor, pinned?: string): Promise<Verification> {
  requireRole(actor, ADMINISTRATORS);

  const audit = new Audit();
  const extent = await readExtent(context, actor);

  await checkLog(context, audit, extent);
  // A damaged log is no measure for the statuses.
  if (audit.findings.count === 0) {
    await checkStatuses(context, extent.siteId, audit.findings);
    await checkAdmissions(context, extent.siteId, (fault) => audit.findings.add(fault));
  }

  const verification = audit.conclude(fingerprintOf(extent.publicKey), pinned);
  // Signing what was found sound lets the next check notice if its end is cut off.
  if (verification.valid) await currentCheckpoint(context, extent.siteId);

  return verification;
}
