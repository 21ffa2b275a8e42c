import { createPrivateKey, randomUUID, X509Certificate } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import type { Instant } from '#core/time';
import { unlessMissing } from '../context';
import type { Identity } from './certificates';
import { checkHostName, localName } from './host-name';
import { lanProblem } from './problems';

interface LanOptions {
  folder: string;
  /** By default the name that was used last, or else this machine's. */
  hostName?: string;
  now: Instant | Date;
}

export interface Lan {
  hostName: string;
  /** The server's private key and certificate, as PEM. */
  key: string;
  cert: string;
  /** The certificate that phones must trust. It holds no secret. */
  authorityPem: string;
  /** The SHA-256 of the authority's certificate, as hexadecimal pairs with colons between. */
  fingerprint: string;
}

/** Renewal happens only at a start, so this is long enough for a server that runs a whole term. */
const RENEWAL_MARGIN_MS = 120 * 24 * 60 * 60 * 1000;

/** Makes or reuses what is needed to serve HTTPS on a local network under a lasting name. */
export async function prepareLan(options: LanOptions): Promise<Lan> {
  const now = new Date(options.now);
  const nameFile = join(options.folder, 'host-name');
  const remembered = (await readIfPresent(nameFile))?.trim();
  const hostName = checkHostName(options.hostName ?? (remembered || localName(hostname())));

  // Each name has its own authority, so that trying another name never costs the one that phones already trust.
  const home = join(options.folder, hostName);
  const authority = await prepareAuthority(join(home, 'authority.private.pem'), hostName, now);
  const server = await prepareServer(join(home, 'server.private.pem'), authority, hostName, now);
  if (hostName !== remembered) await writePrivately(nameFile, `${hostName}\n`);

  const fingerprint = new X509Certificate(authority.cert).fingerprint256;

  return { hostName, ...server, authorityPem: authority.cert, fingerprint };
}

/** Never replaces an authority, since every phone would stop trusting the server. */
async function prepareAuthority(file: string, hostName: string, now: Date): Promise<Identity> {
  const saved = await readIfPresent(file);

  if (saved === undefined) {
    const { createAuthority } = await import('./certificates');

    return save(file, await createAuthority(hostName, now));
  }

  const authority = parseIdentity(saved);
  if (!authority || new Date(new X509Certificate(authority.cert).validTo) < now) {
    throw lanProblem('lan-authority-unusable', { file });
  }

  return authority;
}

async function prepareServer(file: string, authority: Identity, hostName: string, now: Date): Promise<Identity> {
  const saved = parseIdentity((await readIfPresent(file)) ?? '');
  if (saved && isStillGood(saved, authority, now)) return saved;

  const { issueCertificate } = await import('./certificates');

  return save(file, await issueCertificate(authority, hostName, now));
}

function isStillGood(server: Identity, authority: Identity, now: Date): boolean {
  const certificate = new X509Certificate(server.cert);

  return (
    certificate.verify(new X509Certificate(authority.cert).publicKey) &&
    Date.parse(certificate.validFrom) <= now.getTime() &&
    Date.parse(certificate.validTo) > now.getTime() + RENEWAL_MARGIN_MS
  );
}

function parseIdentity(pem: string): Identity | undefined {
  try {
    const key = createPrivateKey(pem);
    const certificate = new X509Certificate(pem);
    if (!certificate.checkPrivateKey(key)) return undefined;

    return { key: key.export({ type: 'pkcs8', format: 'pem' }).toString(), cert: certificate.toString() };
  } catch {
    return undefined;
  }
}

/** A key and its certificate share one file, so that a crash can't leave one without the other. */
async function save(file: string, identity: Identity): Promise<Identity> {
  await writePrivately(file, identity.key + identity.cert);

  return identity;
}

async function writePrivately(file: string, content: string): Promise<void> {
  const draft = `${file}.${randomUUID()}`;

  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  await writeFile(draft, content, { mode: 0o600, flush: true });
  await rename(draft, file);
}

function readIfPresent(file: string): Promise<string | undefined> {
  return readFile(file, 'utf8').catch(unlessMissing);
}
