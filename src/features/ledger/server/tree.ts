import { setImmediate } from 'node:timers/promises';
import { unique } from '#core/collections';
import { addLeaf, fullSubtrees, type Hash, rootOf, type Span, type TreeNode } from '#core/merkle';
import { type Context, transaction } from '#platform/server/context';
import { inBatches, insertAll } from '#platform/server/database';
import { ledgerProblem } from '../domain';

/** Few enough that a mark which arrives meanwhile hardly waits. */
const LEAVES_AT_A_TIME = 1000;

/** Nodes are numbered from left to right: leaves get the even numbers, and a parent lies between its children. */
function numberOf([start, end]: Span): number {
  return start + end - 1;
}

/** Looks up the stored hashes of these full subtrees, in two queries. */
export async function storedHashes(
  { db }: Context,
  siteId: string,
  spans: readonly Span[],
): Promise<(span: Span) => Hash | undefined> {
  const numbers = unique(spans.map(numberOf));
  const positions = numbers.filter((node) => node % 2 === 0).map((node) => node / 2);
  const innerNumbers = numbers.filter((node) => node % 2 === 1);

  const entries = db.selectFrom('entries').select(['position', 'leafHash']).where('siteId', '=', siteId);
  const nodes = db.selectFrom('treeNodes').select(['node', 'hash']).where('siteId', '=', siteId);
  const leaves = await inBatches(positions, (batch) => entries.where('position', 'in', batch).execute());
  const inner = await inBatches(innerNumbers, (batch) => nodes.where('node', 'in', batch).execute());

  const hashes = new Map(inner.map(({ node, hash }) => [node, hash]));
  for (const { position, leafHash } of leaves) hashes.set(position * 2, leafHash);

  return (span) => hashes.get(numberOf(span));
}

function requireNode(span: Span, hash: Hash | undefined): TreeNode {
  if (!hash) throw ledgerProblem('ledger-damaged');

  return { span, hash };
}

/** Turns paths through the grown part of the tree into proofs. */
export async function proofsAlong(context: Context, siteId: string, paths: readonly Span[][]): Promise<Hash[][]> {
  const hashOf = await storedHashes(context, siteId, paths.flat().flatMap(fullSubtrees));
  const subtreeHash = (span: Span): Hash => rootOf(fullSubtrees(span).map((part) => requireNode(part, hashOf(part))));

  return paths.map((path) => path.map(subtreeHash));
}

/** How many leaves the stored nodes cover. The last node is always the parent of the last pair. */
export async function grownSize({ db }: Context, siteId: string): Promise<number> {
  const { last } = await db
    .selectFrom('treeNodes')
    .select(({ fn }) => fn.max<number | null>('node').as('last'))
    .where('siteId', '=', siteId)
    .executeTakeFirstOrThrow();

  return last === null ? 0 : (last + 3) / 2;
}

/** Stores the nodes over some more leaves, and says how far it got. */
export async function growTree(context: Context, siteId: string, size: number): Promise<number> {
  const start = await grownSize(context, siteId);
  const end = Math.min(size, start + LEAVES_AT_A_TIME);
  if (end - start < 2) return size;

  const edgeSpans = fullSubtrees([0, start]);
  const leaves = Array.from({ length: end - start }, (_, index): Span => [start + index, start + index + 1]);
  const hashOf = await storedHashes(context, siteId, [...edgeSpans, ...leaves]);

  const edge = edgeSpans.map((span) => requireNode(span, hashOf(span)));
  const rows = leaves
    .flatMap((leaf) => addLeaf(edge, requireNode(leaf, hashOf(leaf)).hash))
    .map(({ span, hash }) => ({ siteId, node: numberOf(span), hash }));
  await insertAll(context.db, 'treeNodes', rows);

  return end;
}

/** Works off a long backlog in short transactions, and leaves the last step to the caller's. */
export async function catchUp(context: Context, siteId: string, size: number): Promise<void> {
  while (size - (await grownSize(context, siteId)) > LEAVES_AT_A_TIME) {
    await transaction(context, (context) => growTree(context, siteId, size));
    await setImmediate();
  }
}
