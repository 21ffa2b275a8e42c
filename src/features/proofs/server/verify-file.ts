import { z } from 'zod';
import { Problem } from '#core/problem';
import { type Checkpoint, fingerprintOf, type LedgerRecord } from '#features/ledger/domain';
import { checkpoint, ledgerRecord, parseUnambiguous, proofProblem, type Verification } from '../domain';
import { Audit } from './audit';
import { readLines } from './read-lines';

const entryLine = ledgerRecord.extend({ hash: z.string() });
const checkpointLine = z.strictObject({ checkpoint });

type Line = { entry: LedgerRecord & { hash: string } } | { checkpoint: Checkpoint } | { cause: string };

/** The value goes on as it was read, not as a schema tidied it, so that hashes cover all that the line says. */
function parseLine(text: string): Line {
  let value: unknown;
  try {
    value = parseUnambiguous(text);
  } catch (error) {
    return { cause: error instanceof RangeError ? error.message : 'it is not one JSON object with each key once' };
  }

  const isCheckpoint = value instanceof Object && 'checkpoint' in value;
  const [issue] = (isCheckpoint ? checkpointLine : entryLine).safeParse(value).error?.issues ?? [];
  if (issue) return { cause: [issue.path.join('.'), issue.message].filter(Boolean).join(': ') };

  return (isCheckpoint ? value : { entry: value }) as Line;
}

/** Returns the fingerprint of the key that signed the file, if one did. */
async function readExport(chunks: AsyncIterable<Uint8Array>, audit: Audit): Promise<string | null> {
  let lastLine = 0;
  let fingerprint: string | null | undefined;

  for await (const { line, text } of readLines(chunks)) {
    if (fingerprint !== undefined) {
      audit.findings.add(proofProblem('line-after-checkpoint', { line }));
      break;
    }

    const read = parseLine(text);
    const place = `Line ${line}`;

    if ('entry' in read) {
      const { hash, ...record } = read.entry;
      audit.addEntry(record, hash, place);
    } else if ('checkpoint' in read) {
      const isSigned = await audit.addCheckpoint(read.checkpoint, place);
      fingerprint = isSigned ? fingerprintOf(read.checkpoint.publicKey) : null;
    } else {
      if (lastLine === 0 && !/"(position|statement|checkpoint)"/.test(text))
        throw proofProblem('not-a-ledger', { line });

      if (!text.includes('"checkpoint"')) audit.addUnreadable();
      audit.findings.add(proofProblem('line-unreadable', { line, cause: read.cause }));
    }
    lastLine = line;
  }

  if (lastLine === 0) throw proofProblem('ledger-file-empty');
  if (fingerprint === undefined) throw proofProblem('checkpoint-missing', { line: lastLine });

  return fingerprint;
}

/** Verifies an export by itself. `pinned` is the fingerprint of the key that must have signed it. */
export async function verifyFile(chunks: AsyncIterable<Uint8Array>, pinned?: string): Promise<Verification> {
  const audit = new Audit();

  const fingerprint = await readExport(chunks, audit).catch((error: unknown) => {
    if (!(error instanceof Problem)) throw error;
    audit.findings.add(error);

    return null;
  });

  return audit.conclude(fingerprint, pinned);
}
