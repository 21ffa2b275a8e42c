import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addLeaf, rootOf } from '#core/merkle';
import { checkpointText, fingerprintOf, hashRecord } from '#features/ledger/domain';
import { fuzz, mutatedJson, mutatedLines } from '#test/fuzz';
import { newKey } from '#test/keys';
import { readReceipt, writeReceipt } from '../domain';
import { verifyFile } from './verify-file';

const AT = '2026-03-02T09:00:00.000Z';
const [site, phone] = [await newKey(), await newKey()];

const ENROLMENT = { deviceId: 'd', personId: 'p', publicKey: phone.publicKey, previousKeyId: null, endorsement: null };
const STATEMENTS = [
  { kind: 'key', ...ENROLMENT },
  { kind: 'mark', sessionId: 's', personId: 'p', status: 'late', noteHash: null },
  { kind: 'close', sessionId: 's', seal: ['ab'.repeat(32)] },
  { kind: 'revoke', deviceId: 'd' },
  { kind: 'epoch', previousEpoch: 'first', backupAt: AT },
].map((said, position) => ({ id: `id ${position}`, at: AT, ...said }));

const recordOf = (statement, position) => ({
  ...{ position, statement, classId: null, actor: { kind: 'person', id: 'p' }, receivedAt: AT },
  ...{ vouchedBy: 'server', keyId: null, signature: null, flags: [] },
});
const RECORDS = STATEMENTS.map(recordOf);

async function checkpointOf(records) {
  const edge = [];
  for (const record of records) addLeaf(edge, hashRecord(record));

  const head = {
    site: 's',
    epoch: 'id 4',
    size: records.length,
    root: rootOf(edge),
    time: AT,
    publicKey: site.publicKey,
  };

  return { ...head, signature: await site.signer('checkpoint').sign(checkpointText(head)) };
}

async function exportOf(records) {
  return [
    ...records.map((record) => ({ ...record, hash: hashRecord(record) })),
    { checkpoint: await checkpointOf(records) },
  ];
}

/** Verifying never throws: a refusal is a verdict that gives its reasons. */
async function verified(lines) {
  const verification = await verifyFile([Buffer.from(lines.join('\n'))], fingerprintOf(site.publicKey));
  expect(verification.problems.length).toBeLessThanOrEqual(20);
  expect(verification.valid).toBe(verification.problems.length === 0);

  return verification.valid ? verification : undefined;
}

it('finds a changed export valid only if it still says the same', async () => {
  const genuine = await exportOf(RECORDS);

  await fuzz({
    inputs: mutatedLines(genuine),
    parse: verified,
    check: (_, lines) => expect(lines.map((line) => JSON.parse(line.trim()))).toEqual(genuine),
    runs: 300,
  });
});

it('gives a verdict on an export whose hashes and signature cover malformed statements', () => {
  const odd = fc.constantFrom(null, 7, '', [], [[]], {}, { toString: 1 }, [{ toString: 1 }]);
  const changes = STATEMENTS.map((statement, position) =>
    fc
      .tuple(fc.noBias(fc.constantFrom(...Object.keys(statement))), odd)
      .map(([field, value]) => RECORDS.with(position, recordOf({ ...statement, [field]: value }, position))),
  );

  return fuzz({
    inputs: fc.oneof(...changes),
    parse: async (records) => verified((await exportOf(records)).map((line) => JSON.stringify(line))),
    check: ({ entries }) => expect(entries).toBe(RECORDS.length),
    runs: 200,
  });
});

it('accepts a changed receipt only if it still says the same', async () => {
  const [first, record] = RECORDS;
  const genuine = { record, proof: [hashRecord(first)], checkpoint: await checkpointOf([first, record]) };

  await fuzz({
    inputs: mutatedJson([JSON.parse(writeReceipt(genuine))]),
    parse: readReceipt,
    check: (receipt) => expect(receipt).toEqual(genuine),
  });
});
