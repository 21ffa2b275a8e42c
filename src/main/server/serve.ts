import { createPrivateKey, X509Certificate } from 'node:crypto';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { z } from 'zod';
import { parseInput } from '#core/fields';
import { issueSetUpLink } from '#features/accounts/server';
import { readSchedule } from '#features/backups/server';
import { LOG_LEVELS } from '#platform/server/http';
import { lanInstructions, prepareLan } from '#platform/server/lan';
import { commandProblem } from '../cli/problems';
import { readInput } from '../cli/run';
import { openData } from './data';
import { backgroundWork } from './jobs';
import { APP_FOLDER, addressOf, listen, listenFlags } from './listen';
import { readPost } from './post';
import { createServer, routesWith } from './server';

const AUTHORITY_PATH = '/adsum-ca.crt';

const serveFlags = listenFlags.extend({
  cert: z.string().optional(),
  key: z.string().optional(),
  behindProxy: z.stringbool().optional(),
  logLevel: z.enum(LOG_LEVELS),
  url: z.url({ protocol: /^https?$/ }).optional(),
  lan: z.boolean().optional(),
  name: z.string().optional(),
});

const secrets = z.object({
  ADSUM_SECRET: z
    .string()
    .regex(/^(.{32,})?$/s, 'expected 32 characters or more')
    .optional(),
  ADSUM_METRICS_TOKEN: z
    .string()
    .regex(/^(\S{16,})?$/, 'expected 16 characters or more, without spaces')
    .optional(),
});

async function ownCertificate(certFile?: string, keyFile?: string): Promise<{ key: string; cert: string } | undefined> {
  if (!certFile && !keyFile) return undefined;
  if (!certFile || !keyFile) throw commandProblem('certificate-incomplete');

  const tls = { cert: String(await readInput(certFile, 2 ** 20)), key: String(await readInput(keyFile, 2 ** 20)) };

  // TLS itself takes an empty file, or a key of another kind, and then fails at every connection.
  try {
    if (!new X509Certificate(tls.cert).checkPrivateKey(createPrivateKey(tls.key))) throw new Error('they do not match');
  } catch (error) {
    throw commandProblem('certificate-invalid', { cert: certFile, key: keyFile, cause: (error as Error).message });
  }

  return tls;
}

export async function serve(folder: string, input: unknown): Promise<void> {
  // While requests wait for a shared commit, V8 takes their objects for long-lived ones, and from then on makes all
  // such objects in its old space. That triples the time spent collecting garbage.
  setFlagsFromString('--no-allocation-site-pretenuring');

  const flags = parseInput(serveFlags, input);
  const { ADSUM_METRICS_TOKEN: metricsToken } = parseInput(secrets, process.env);
  const post = readPost(process.env);
  const own = await ownCertificate(flags.cert, flags.key);
  const backups = await readSchedule(folder, input, Boolean(process.env.ADSUM_DATABASE_URL));
  const context = await openData(folder);

  const lan = flags.lan
    ? await prepareLan({ folder: path.join(folder, 'lan'), hostName: flags.name, now: new Date() })
    : undefined;
  const tls = own ?? (lan && { key: lan.key, cert: lan.cert });
  const app = await createServer(context, {
    appFolder: APP_FOLDER,
    routes: routesWith({ backups, post }),
    tls,
    behindProxy: flags.behindProxy,
    log: { level: flags.logLevel },
    metricsToken,
  });
  const beginWork = backgroundWork(app, context, post, backups);
  if (lan)
    app.get(AUTHORITY_PATH, (_request, reply) => reply.type('application/x-x509-ca-cert').send(lan.authorityPem));

  const host = flags.host ?? (lan ? '0.0.0.0' : 'localhost');
  const port = await listen(app, context, host, flags.port);
  const address = flags.url
    ? new URL(flags.url).origin
    : addressOf(tls ? 'https' : 'http', lan?.hostName ?? host, port);

  const certificateAddress = address + AUTHORITY_PATH;

  beginWork(address);

  console.log(`Data is stored in ${context.location}`);
  console.log(lan ? lanInstructions({ ...lan, address, certificateAddress }) : `Adsum is at ${address}`);

  // After the hash, the secret stays out of the logs of servers and proxies.
  const secret = await issueSetUpLink(context);
  if (secret)
    console.log(`\nOpen this one-time link to create the first administrator:\n\n  ${address}/set-up#${secret}\n`);
}
