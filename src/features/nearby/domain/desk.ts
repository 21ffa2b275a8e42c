import { fromBase64Url, toBase64Url } from '#core/base64';
import { type Clock, lasting } from '#core/clock';
import { Problem } from '#core/problem';
import type { Pipe, Radio } from '#core/radio';
import { type Instant, toInstant } from '#core/time';
import type { MemberKey } from '#features/devices/domain';
import type { CheckIn } from '#features/marks/domain';
import { comingWindow, methodProblem, readRadioProof, requireOpenWindow, windowsOf } from '#features/methods/domain';
import { channelOver } from './channel';
import { AGAIN, HELLO, type Signer, type Verify, writeAcknowledgement, writeChallenge, writeRefusal } from './messages';
import { nearbyProblem } from './problems';
import { TOKEN_SALT_BYTES, tokenFor } from './token';

const ROTATE_MS = 10_000;
const TOKENS_ACCEPTED = 3;
const NONCE_BYTES = 12;
const POLL_MS = 1000;

/** Whoever was in mid-answer as a round closed is told so. */
const LINGER_MS = 5000;

export interface Admission {
  personId: string;
  checkIn: CheckIn;
  round: number | null;
  at: Instant;
  proof: string;
}

/** A teacher's phone. */
export interface Host {
  radio: Radio;
  clock: Clock;
  randomBytes(length: number): Uint8Array;
  classId: string;
  signer: Signer;
  verify: Verify;
  /** As they are now: the check-in may have been ended, and keys enrolled. */
  read(): Promise<{ checkIn?: CheckIn; keys: readonly MemberKey[] }>;
  /** Resolves once the mark is safe on the device, or with false if the person was in already. It may refuse them. */
  admit(admission: Admission): Promise<boolean>;
  onServing(): void;
  onRefusal(problem: Problem): void;
}

interface Round {
  tokens: string[];
  /** Whom this phone has let in, by key. */
  admitted: Map<string, Pick<Admission, 'round' | 'at'>>;
}

interface Asked extends Round {
  sessionId: string;
  nonce: string;
}

/** Returns the acknowledgement, or throws why the proof is refused. */
async function judge(host: Host, text: string, { sessionId, nonce, tokens, admitted }: Asked): Promise<string> {
  const { checkIn, keys } = await host.read();
  const proof = readRadioProof(text);
  const key = keys.find(({ id }) => id === proof?.keyId);
  if (!proof) throw nearbyProblem('radio-forged');
  if (!key) throw nearbyProblem('radio-unknown');
  if (!(await host.verify(key.publicKey, { purpose: 'radio', text: proof.signedText, signature: proof.signature })))
    throw nearbyProblem('radio-forged');
  if (key.revokedAt) throw nearbyProblem('radio-revoked');
  if (proof.nonce !== nonce || proof.sessionId !== sessionId || !tokens.includes(proof.token))
    throw nearbyProblem('radio-stale');

  const at = toInstant(host.clock.now());
  const { round } = requireOpenWindow(checkIn, 'radio', at);
  if (!checkIn || proof.rssi < checkIn.terms.radioMinimumRssi) throw nearbyProblem('radio-weak');
  if (!(await host.admit({ personId: key.personId, checkIn, round, at, proof: text })))
    throw methodProblem('already-checked-in');

  admitted.set(key.id, { round, at });

  return writeAcknowledgement(text, round, at, host.signer);
}

async function converse(host: Host, pipe: Pipe, checkIn: CheckIn, desk: Round): Promise<void> {
  const channel = channelOver(pipe, host.clock);
  if ((await channel.receive()) !== HELLO) return;

  const now = toInstant(host.clock.now());
  const next = windowsOf(checkIn).find(({ opensAt }) => opensAt > now);
  const asked = { sessionId: checkIn.sessionId, nonce: toBase64Url(host.randomBytes(NONCE_BYTES)), ...desk };
  const nextSeconds = next ? Math.ceil((Date.parse(next.opensAt) - Date.parse(now)) / 1000) : null;
  await channel.send(writeChallenge({ ...asked, round: comingWindow(checkIn, now)?.round ?? null, nextSeconds }));

  const proof = await channel.receive();
  const answer = await judge(host, proof, asked).catch((error) => {
    if (!(error instanceof Problem)) throw error;
    if (error.code !== 'already-checked-in') host.onRefusal(error);

    return writeRefusal(error);
  });
  await channel.send(answer);

  // The student hangs up once the last chunk has come. Closing first could lose it.
  if ((await channel.receive()) !== AGAIN) return;

  const earlier =
    answer === writeRefusal(methodProblem('already-checked-in')) &&
    desk.admitted.get(readRadioProof(proof)?.keyId ?? '');
  await channel.send(earlier ? await writeAcknowledgement(proof, earlier.round, earlier.at, host.signer) : answer);
  await channel.receive();
}

async function serveWhileOpen(host: Host, checkIn: CheckIn, signal: AbortSignal): Promise<void> {
  const { radio, clock } = host;
  const [tokens, admitted]: [string[], Round['admitted']] = [[], new Map()];
  const isOpen = async (): Promise<boolean> => {
    const current = (await host.read()).checkIn;

    return current?.id === checkIn.id && comingWindow(current, toInstant(clock.now()))?.isOpen === true;
  };

  // A student whose connection fails tries again, so there is nothing to do about one here.
  const desk = await radio.serve(
    (pipe) =>
      converse(host, pipe, checkIn, { tokens, admitted })
        .catch(() => {})
        .finally(() => pipe.close()),
    signal,
  );

  host.onServing();

  for (let rotatedAt = -Infinity; !signal.aborted && (await isOpen()); await clock.sleep(POLL_MS, signal)) {
    if (clock.now() - rotatedAt < ROTATE_MS) continue;

    const token = tokenFor(host.classId, host.randomBytes(TOKEN_SALT_BYTES));
    if (tokens.push(token) > TOKENS_ACCEPTED) tokens.shift();
    await desk.advertise(fromBase64Url(token));
    rotatedAt = clock.now();
  }

  await clock.sleep(LINGER_MS, signal);
}

/** Advertises and answers during each round, and keeps the radio off between them. It ends with the check-in. */
export async function runDesk(host: Host, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const { checkIn } = await host.read();
    const window = comingWindow(checkIn, toInstant(host.clock.now()));
    if (!window || !checkIn?.terms.methods.includes('radio')) return;

    if (window.isOpen) await lasting(signal, (signal) => serveWhileOpen(host, checkIn, signal));
    else await host.clock.sleep(POLL_MS, signal);
  }
}
