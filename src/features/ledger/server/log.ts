import { hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Actor } from '#core/actor';
import { CanonicalText, canonicalJson } from '#core/canonical';
import type { Hash } from '#core/merkle';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { compiledForIds, compiledInsert, compiledOnce } from '#platform/server/queries';
import type { AnyStatement, LedgerRecord } from '../domain';

const PAGE_SIZE = 500;

export type EntryRow = Tables['entries'];
export type NewEntry = Pick<EntryRow, 'id' | 'statement' | 'kind' | 'classId' | 'sessionId' | 'personId'> &
  Partial<Pick<EntryRow, 'keyId' | 'signature' | 'flags'>>;

const lastPosition = compiledOnce((db, siteId: string) =>
  db
    .selectFrom('entries')
    .select(({ fn }) => fn.max<number | null>('position').as('last'))
    .where('siteId', '=', siteId),
);
const findStatements = compiledForIds((db, ids) =>
  db.selectFrom('entries').select(['id', 'statement']).where('id', 'in', ids),
);
const insertEntries = compiledInsert<EntryRow>((db, rows) => db.insertInto('entries').values(rows));

/** A damaged statement is passed on as the text that it is, for verification to name. */
function parseStatement(text: string): AnyStatement {
  try {
    return JSON.parse(text);
  } catch {
    return text as unknown as AnyStatement;
  }
}

function recordOf<Said>(
  row: Omit<EntryRow, 'leafHash'>,
  statement: Said,
): Omit<LedgerRecord, 'statement'> & { statement: Said } {
  return {
    position: row.position,
    statement,
    classId: row.classId,
    actor: { kind: row.actorKind, id: row.actorId },
    receivedAt: row.receivedAt,
    vouchedBy: row.signature === null ? 'server' : 'device',
    keyId: row.keyId,
    signature: row.signature,
    flags: row.flags ? row.flags.split(' ') : [],
  };
}

export function toRecord(row: Omit<EntryRow, 'leafHash'>): LedgerRecord {
  return recordOf(row, parseStatement(row.statement));
}

/** As `hashRecord`, but with Node's faster hash, and without reading a statement that is canonical already. */
function leafHashOf(row: Omit<EntryRow, 'leafHash'>): Hash {
  return hash('sha256', `\0${canonicalJson(recordOf(row, new CanonicalText(row.statement)))}`);
}

/** How many entries the site's log holds, which is also the position of the next. */
export async function logSize(context: Context, siteId: string): Promise<number> {
  const [row] = await lastPosition(context.db, siteId);

  return (row?.last ?? -1) + 1;
}

/** The only way into the ledger. It runs inside the transaction that also updates what follows from the entries. */
export async function appendFor(
  context: Context,
  siteId: string,
  said: readonly { actor: Actor; entry: NewEntry }[],
): Promise<void> {
  const size = await logSize(context, siteId);
  const receivedAt = context.now();

  const rows = said.map(({ actor, entry }, index) => {
    const { id, statement, kind, classId, sessionId, personId, keyId = null, signature = null, flags = '' } = entry;
    const row = {
      id,
      statement,
      kind,
      classId,
      sessionId,
      personId,
      keyId,
      signature,
      flags,
      siteId,
      receivedAt,
      actorKind: actor.kind,
      actorId: actor.id,
      position: size + index,
    };

    return Object.assign(row, { leafHash: leafHashOf(row) });
  });

  await insertEntries(context.db, rows);
}

export function append(context: Context, actor: Actor, entries: readonly NewEntry[]): Promise<void> {
  return appendFor(
    context,
    actor.site.id,
    entries.map((entry) => ({ actor, entry })),
  );
}

/** For what the server itself states, outside any class. It is dated now. */
export function appendOwn(
  context: Context,
  actor: Actor,
  said: { id: string; kind: string; sessionId?: string; [field: string]: unknown },
  personId: string | null = null,
): Promise<void> {
  const { id, kind, sessionId = null } = said;
  const statement = canonicalJson({ ...said, at: context.now() });

  return append(context, actor, [{ id, kind, statement, classId: null, sessionId, personId }]);
}

/** The rows before position `size`, a page at a time. Other requests get their turn between pages. */
export async function* readLog(context: Context, siteId: string, size: number): AsyncGenerator<EntryRow[]> {
  const query = context.db.selectFrom('entries').selectAll().where('siteId', '=', siteId).where('position', '<', size);
  const firstPage = query.orderBy('position').limit(PAGE_SIZE);
  let rows = await firstPage.execute();

  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows;
    await setImmediate();
    rows = await firstPage.where('position', '>', last.position).execute();
  }
}

/** What the ledger already says under each of these ids. */
export async function statementsByIds(context: Context, ids: readonly string[]): Promise<Map<string, string>> {
  const rows = await findStatements(context.db, ids);

  return new Map(rows.map((row) => [row.id, row.statement]));
}
