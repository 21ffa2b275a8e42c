import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { generalProblem } from '#core/general-problems';
import { type Context, transaction, unlessMissing } from '../context';

// The key is a file, so that a copy of SQLite's tables doesn't have it. With ADSUM_SECRET it is itself encrypted,
// and then neither the data folder nor a backup gives it away.

const BARE_KEY = 'vault-key';
const LOCKED_KEY = 'vault-key.locked';
const SHORTEST_SECRET = 32;
const [NONCE_BYTES, TAG_BYTES] = [12, 16];

/** `label` says where a text belongs, so that it doesn't decrypt anywhere else. */
export interface Vault {
  encrypt(text: string, label: string): string;
  /** Null if it is damaged, or was encrypted under another key. */
  decrypt(encrypted: string, label: string): string | null;
  /** The same for the same text, so that it can be looked up, and of no use without the key. */
  fingerprint(text: string): string;
}

function vaultOf(secret: string): Vault {
  const derive = (purpose: string): Buffer => createHmac('sha256', secret).update(purpose).digest();
  const [cipherKey, printKey] = [derive('encrypt'), derive('fingerprint')];

  return {
    fingerprint: (text) => createHmac('sha256', printKey).update(text).digest('base64url'),

    encrypt(text, label) {
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv('aes-256-gcm', cipherKey, nonce).setAAD(Buffer.from(label));

      return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64url');
    },

    decrypt(encrypted, label) {
      const bytes = Buffer.from(encrypted, 'base64url');

      try {
        const cipher = createDecipheriv('aes-256-gcm', cipherKey, bytes.subarray(0, NONCE_BYTES), {
          authTagLength: TAG_BYTES,
        });
        cipher.setAAD(Buffer.from(label)).setAuthTag(bytes.subarray(-TAG_BYTES));

        return Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()]).toString();
      } catch {
        return null;
      }
    },
  };
}

function readText({ files }: Context, id: string): Promise<string | undefined> {
  return files.read(id).then(String, unlessMissing);
}

/** Nothing while the key has yet to be made, or to be locked. */
async function readKey(context: Context, secret: string | undefined): Promise<string | undefined> {
  const locked = await readText(context, LOCKED_KEY);
  if (locked === undefined) return secret ? undefined : readText(context, BARE_KEY);

  const key = secret && vaultOf(secret).decrypt(locked, LOCKED_KEY);
  if (!key) throw generalProblem('vault-locked');

  return key;
}

async function settleKey(context: Context, secret: string | undefined): Promise<string> {
  const { files } = context;
  const key = (await readText(context, BARE_KEY)) || randomBytes(32).toString('base64url');

  await files.save(
    secret ? LOCKED_KEY : BARE_KEY,
    Buffer.from(secret ? vaultOf(secret).encrypt(key, LOCKED_KEY) : key),
  );
  if (secret) await files.remove(BARE_KEY);

  return key;
}

export async function openVault(context: Context, secret = process.env.ADSUM_SECRET): Promise<Vault> {
  if (secret && secret.length < SHORTEST_SECRET)
    throw generalProblem('vault-secret-short', { length: SHORTEST_SECRET });

  const key =
    (await readKey(context, secret)) ||
    (await transaction(context, async (context) => (await readKey(context, secret)) || settleKey(context, secret)));

  return vaultOf(key);
}
