import { createPrivateKey, KeyObject, randomBytes } from 'node:crypto';
// Keep it at the version that @simplewebauthn/server uses: two copies overwrite each other in one global registry.
import * as x509 from '@peculiar/x509';

/** A certificate and its private key, both as PEM. */
export interface Identity {
  key: string;
  cert: string;
}

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY = 24 * 60 * 60 * 1000;
const AUTHORITY_DAYS = 20 * 365;
const SERVER_DAYS = 397;
const MAX_COMMON_NAME_LENGTH = 64;

const NAME_CONSTRAINTS = '2.5.29.30';
const TAG = { sequence: 0x30, permitted: 0xa0, excluded: 0xa1, dnsName: 0x82, ipAddress: 0x87 };

/** An authority that can vouch for web servers under this host name or localhost, and for nothing else. */
export async function createAuthority(hostName: string, now: Date): Promise<Identity> {
  const keys = await generateKeys();
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    ...commonFields(now, AUTHORITY_DAYS),
    // Phones list authorities by this name.
    name: [{ CN: [`Adsum on ${hostName}`.slice(0, MAX_COMMON_NAME_LENGTH)] }],
    keys,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, true),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      new x509.Extension(NAME_CONSTRAINTS, true, nameConstraints([hostName, 'localhost'])),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });

  return toIdentity(keys, certificate);
}

export async function issueCertificate(authority: Identity, hostName: string, now: Date): Promise<Identity> {
  const keys = await generateKeys();
  const issuer = new x509.X509Certificate(authority.cert);
  const issuerKey = new Uint8Array(createPrivateKey(authority.key).export({ type: 'pkcs8', format: 'der' }));

  const certificate = await x509.X509CertificateGenerator.create({
    ...commonFields(now, SERVER_DAYS),
    subject: [{ CN: [hostName.length > MAX_COMMON_NAME_LENGTH ? 'localhost' : hostName] }],
    issuer: issuer.subjectName,
    publicKey: keys.publicKey,
    signingKey: await crypto.subtle.importKey('pkcs8', issuerKey, ALGORITHM, false, ['sign']),
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      new x509.SubjectAlternativeNameExtension(
        [hostName, 'localhost'].map((value) => ({ type: 'dns' as const, value })),
      ),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey),
    ],
  });

  return toIdentity(keys, certificate);
}

function generateKeys(): Promise<CryptoKeyPair> {
  return crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
}

function commonFields(now: Date, days: number): x509.X509CertificateCreateParamsBase {
  // A day early, for phones whose clocks are behind. The last second counts as part of the validity.
  const notBefore = new Date(now.getTime() - DAY);
  const notAfter = new Date(notBefore.getTime() + days * DAY - 1000);

  return { serialNumber: `01${randomBytes(16).toString('hex')}`, notBefore, notAfter, signingAlgorithm: ALGORITHM };
}

function toIdentity({ privateKey }: CryptoKeyPair, certificate: x509.X509Certificate): Identity {
  const key = KeyObject.from(privateKey).export({ type: 'pkcs8', format: 'pem' }).toString();

  return { key, cert: `${certificate.toString('pem')}\n` };
}

/** RFC 5280, section 4.2.1.10. A kind of name that isn't mentioned is allowed, so all IP addresses are excluded. */
function nameConstraints(hostNames: string[]): Uint8Array<ArrayBuffer> {
  const permitted = hostNames.map((name) => der(TAG.sequence, der(TAG.dnsName, Buffer.from(name))));

  // An address and a mask of zeros, for IPv4 and for IPv6.
  const excluded = [8, 32].map((length) => der(TAG.sequence, der(TAG.ipAddress, Buffer.alloc(length))));

  return der(TAG.sequence, der(TAG.permitted, ...permitted), der(TAG.excluded, ...excluded));
}

function der(tag: number, ...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const content = Buffer.concat(parts);
  const size = content.length < 0x100 ? [content.length] : [content.length >> 8, content.length & 0xff];
  const length = content.length < 0x80 ? size : [0x80 | size.length, ...size];

  return Uint8Array.of(tag, ...length, ...content);
}
