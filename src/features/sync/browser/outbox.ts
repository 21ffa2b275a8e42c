import type { Signer } from '#features/devices/browser';
import type { Admission } from '#features/marks/domain';
import { type Statement, statementText } from '#features/marks/domain';
import type { Session } from '#features/sessions/domain';
import { sendChanges } from './changes';
import type { Device, Receipt } from './device';
import { correctedNow } from './device';
import { afterVerdict, entriesOf, type LocalEntry, type LocalStore, type SyncRecord } from './local-store';
import { sendRequests } from './requests';

const BATCH_SIZE = 500;
/** A month of photos is more than the server takes in one request. */
const BATCH_CHARACTERS = 1_000_000;

async function nextOrder({ entries }: LocalStore): Promise<number> {
  return Number((await entries.orderBy('order').lastKey()) ?? 0) + 1;
}

/**
 * Saves what `decide` has to say, given the session's entries as they are at that moment: reading and writing share
 * one transaction, so quick taps and other tabs each see the one before. It resolves after the commit.
 */
export function enqueue(
  store: LocalStore,
  session: Session,
  actorName: string,
  decide: (entries: LocalEntry[]) => Statement[],
  personId?: string,
): Promise<Statement[]> {
  return store.transaction('rw', store.entries, store.sessions, async () => {
    const statements = decide(await entriesOf(store, session.id, personId));
    const next = await nextOrder(store);

    if (!(await store.sessions.get(session.id))) await store.sessions.put(session);
    await store.entries.bulkAdd(
      statements.map((statement, index) => ({ ...statement, actorName, state: 'queued', order: next + index })),
    );

    return statements;
  });
}

/** An event has no roll to read first. One that the server has confirmed is kept too, in case of a restore. */
export function addAdmission(
  store: LocalStore,
  entry: Admission & Pick<LocalEntry, 'actorName' | 'state' | 'receivedAt'>,
): Promise<unknown> {
  return store.transaction('rw', store.entries, async () =>
    store.entries.add({ ...entry, order: await nextOrder(store) }),
  );
}

export async function signed<Said extends Statement>(statement: Said, signer: Signer | undefined): Promise<Said> {
  return {
    ...statement,
    signature: signer && { keyId: signer.keyId, value: await signer.sign(statementText(statement)) },
  };
}

/** Entries are signed as they go out, so that saving them never waits for a key to be enrolled. */
async function toSend(entry: LocalEntry, signer: Signer | undefined): Promise<Statement> {
  const { actorName: _name, state: _state, order: _order, refusal: _refusal, seen: _seen, ...rest } = entry;
  const { refusedAfter: _refusedAfter, retryUntil: _retryUntil, ...statement } = rest;

  return signed(statement as Statement, signer);
}

function* batchesOf(entries: readonly LocalEntry[]): Generator<LocalEntry[]> {
  let batch: LocalEntry[] = [];
  let characters = 0;

  for (const entry of entries) {
    batch.push(entry);
    characters += JSON.stringify(entry).length;
    if (batch.length < BATCH_SIZE && characters < BATCH_CHARACTERS) continue;

    yield batch;
    [batch, characters] = [[], 0];
  }

  if (batch.length > 0) yield batch;
}

function saveVerdicts(store: LocalStore, { results, now }: Receipt, sentAfter?: SyncRecord): Promise<void> {
  return store.transaction('rw', store.entries, store.records, async () => {
    // Another tab has learnt of a restore meanwhile, so these may be the verdicts of a history that is gone.
    if (sentAfter && sentAfter.epoch !== (await store.records.get('sync'))?.epoch) return;

    const refusedAfter = sentAfter?.syncedAt;
    await store.entries.bulkUpdate(
      results.map((verdict) => ({
        key: verdict.id,
        changes: {
          ...afterVerdict(verdict),
          ...(now && verdict.outcome !== 'refused' && { receivedAt: now }),
          refusedAfter: verdict.outcome === 'refused' ? refusedAfter : undefined,
        },
      })),
    );
  });
}

/** Sends the outbox. If this fails at any point, what has no verdict stays queued, and sending it again is harmless. */
export async function sendQueued(device: Device): Promise<void> {
  const { store, postEntries, signer, recoverKeys } = device;
  const lastSync = await store.records.get('sync');

  if (lastSync?.mustRecoverKeys) {
    await recoverKeys();
    await store.records.update('sync', { mustRecoverKeys: false });
  }

  await sendChanges(device);

  for (const batch of batchesOf(await store.entries.where({ state: 'queued' }).sortBy('order'))) {
    const key = await signer();
    const entries = await Promise.all(batch.map((entry) => toSend(entry, key)));

    const receipt = await postEntries(entries);
    // Admissions don't come back in a sync, which is what tells other entries when they arrived.
    const now = batch.some(({ kind }) => kind === 'admission') ? correctedNow(device) : undefined;

    await saveVerdicts(store, { now, ...receipt }, lastSync);
  }

  await sendRequests(device);
}

export async function changeRefused(
  store: LocalStore,
  changes: Pick<Partial<LocalEntry>, 'state' | 'seen'>,
): Promise<void> {
  // The filter reads each entry, which leaves out any that can't be decrypted. Dexie would delete those.
  await store.entries.where({ state: 'refused' }).filter(Boolean).modify(changes);
}

export async function requeueRefused(store: LocalStore): Promise<void> {
  await changeRefused(store, { state: 'queued', seen: false });
}
