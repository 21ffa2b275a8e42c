import type { Dexie, Table } from 'dexie';
import { currentShell } from '#core/shell';
import { daysAfter, type Instant } from '#core/time';
import { type Key, newKey, type Signer, signWith } from '#features/devices/browser';
import { deviceProblem, type Rotation } from '#features/devices/domain';
import { openDatabase } from '#platform/browser/storage';
import { MOST_ROTATIONS } from '../domain';

interface Ring {
  name: string;
  key: Key;
  /** By the server's clock. */
  since: Instant;
  /** Each key's word for the next. They hold nothing secret. */
  rotations: Rotation[];
}

const ROW = 'own';

let database: Dexie | undefined;

/** Apart from the encrypted state, since a key that can't be read can't be turned into JSON. */
function rings(): Table<Ring, string> {
  database ??= openDatabase('adsum-tablet-key', { rings: 'name' });

  return database.table('rings');
}

async function ownRing(): Promise<Ring> {
  const ring = await rings().get(ROW);
  if (!ring) throw deviceProblem('key-invalid');

  return ring;
}

export async function keepFirstKey(key: Key, since: Instant): Promise<void> {
  await rings().put({ name: ROW, key, since, rotations: [] });
}

export async function ownSigner(): Promise<Signer> {
  const { key } = await ownRing();

  return { keyId: key.id, sign: (text) => signWith(key, 'entry', text) };
}

/** The old key is destroyed. Nothing needs it: what is queued is signed as it is sent. */
export async function rotateIfDue(now: Instant): Promise<void> {
  const { key: previous, since, rotations } = await ownRing();
  if (now < daysAfter(since, 1)) return;

  const key = await newKey();
  const endorsement = await signWith(previous, 'key', key.publicKey);
  const rotation = { keyId: key.id, publicKey: key.publicKey, previousKeyId: previous.id, endorsement };

  await rings().put({ name: ROW, key, since: now, rotations: [...rotations, rotation].slice(-MOST_ROTATIONS) });
  await currentShell()?.keys.remove(previous.id);
}

/** What leads from the server's newest key to ours: today's, one whose request was lost, or all since a backup. */
export async function rotationsAfter(keyId: string): Promise<Rotation[]> {
  const { rotations } = await ownRing();

  return rotations.slice(rotations.findIndex((one) => one.keyId === keyId) + 1);
}

export async function forgetKeys(): Promise<void> {
  const ring = await rings().get(ROW);
  if (ring) await currentShell()?.keys.remove(ring.key.id);

  await rings().db.delete();
  database = undefined;
}
