import { Dexie, type Table } from 'dexie';
import { v7 as newId } from 'uuid';
import { toBase64Url } from '#core/base64';
import { rawSignature } from '#core/der';
import { currentShell, type Shell } from '#core/shell';
import { KEY_TYPE, type Purpose, publicKeyText, sign, signedText } from '#core/signature';

export interface Key {
  id: string;
  publicKey: string;
  /** It can sign, and can't be read, not even by this app. In a shell it is in the phone's key store, under the id. */
  privateKey?: CryptoKey;
  /** By the device's clock, in milliseconds. */
  createdAt: number;
}

export interface OwnDevice {
  personId: string;
  browserId: string;
  deviceId: string;
  state: 'new' | 'enrolled' | 'revoked';
  key: Key;
  /** Saved before it is announced, so that a lost answer loses no key. */
  nextKey?: Key;
  previousKey?: Key;
}

/** A phone that has been offline doesn't know a new key yet, so what is shown to it keeps to the old one for a while. */
const PASS_HANDOVER_MS = 14 * 24 * 60 * 60_000;

let database: Dexie | undefined;

/** Apart from each person's store, since signing out must not make this another device. */
export function ownDevices(): Table<OwnDevice, string> {
  if (!database) {
    database = new Dexie('adsum-keys', { chromeTransactionDurability: 'strict', cache: 'disabled' });
    database.version(1).stores({ devices: 'personId' });
  }

  return database.table('devices');
}

export async function newKey(): Promise<Key> {
  const id = newId();
  const shell = currentShell();
  if (shell) return { id, publicKey: toBase64Url(await shell.keys.create(id)), createdAt: Date.now() };

  const { publicKey, privateKey } = await crypto.subtle.generateKey(KEY_TYPE, false, ['sign', 'verify']);

  return { id, publicKey: await publicKeyText(publicKey), privateKey, createdAt: Date.now() };
}

export async function signWith({ id, privateKey }: Key, purpose: Purpose, text: string): Promise<string> {
  if (privateKey) return sign(privateKey, purpose, text);

  return toBase64Url(rawSignature(await (currentShell() as Shell).keys.sign(id, signedText(purpose, text))));
}

export interface Signer {
  keyId: string;
  sign(text: string): Promise<string>;
}

/** Nothing unless this browser is an enrolled device of the person. */
export async function signerFor(personId: string, purpose: Purpose): Promise<Signer | undefined> {
  const own = await ownDevices().get(personId);
  if (own?.state !== 'enrolled') return undefined;

  const isHandingOver = purpose !== 'entry' && Date.now() - own.key.createdAt < PASS_HANDOVER_MS;
  const key = (isHandingOver && own.previousKey) || own.key;

  return { keyId: key.id, sign: (text) => signWith(key, purpose, text) };
}
