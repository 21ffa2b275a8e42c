import { medianRssi } from '#core/advertisement';
import { type Clock, lasting } from '#core/clock';
import type { Problem } from '#core/problem';
import type { Radio } from '#core/radio';
import type { Instant } from '#core/time';
import type { MemberKey } from '#features/devices/domain';
import { writeRadioProof } from '#features/methods/domain';
import { channelOver } from './channel';
import { AGAIN, HELLO, readAcknowledgement, readChallenge, readRefusal, type Signer, type Verify } from './messages';
import { nearbyProblem } from './problems';
import { isTokenOf, tokensIn } from './token';

/** Android allows five scans in 30 seconds. */
const BURST_MS = 4000;
const PAUSE_MS = 6000;

const POLL_MS = 100;
const FEWEST_READINGS = 5;
const LATEST_READINGS = 30;
const CONNECT_MS = 4000;

/** The longest that a phone stands back while a whole class tries at once. */
const CROWD_MS = 12_000;

/** The teacher's phone syncs when it meets a key that it doesn't know. */
const TRIES_AS_A_STRANGER = 2;

export interface OwnClass {
  id: string;
  minimumRssi: number;
  teacherKeys: readonly MemberKey[];
}

/** A student's phone. */
export interface Attendee {
  radio: Radio;
  clock: Clock;
  /** From 0 to 1. */
  random(): number;
  classes: readonly OwnClass[];
  signer: Signer;
  verify: Verify;
  /** Something went wrong that another try may mend. */
  onSetback(problem: Problem): void;
}

export interface Acknowledged {
  proof: string;
  text: string;
  at: Instant;
  /** The key is known to be of one of the class's teachers. */
  isVerified: boolean;
}

export type Answer = {
  classId: string;
  sessionId: string;
  round: number | null;
  /** When the next round opens, by this phone's clock. */
  nextAt: number | null;
} & ({ acknowledged: Acknowledged; refusal?: undefined } | { refusal: Problem; acknowledged?: undefined });

interface Heard {
  of: OwnClass;
  deviceId: string;
  token: string;
  readings: number[];
  at: number;
}

/** What a phone remembers from one try at a round to the next. */
interface Effort {
  /** Judged afresh at each try, a weak signal would sooner or later have five lucky readings. */
  heard: Map<string, Heard>;
  passedOver: Set<string>;
  /** So an earlier one may have counted, with only its acknowledgement lost. */
  hasSentProof: boolean;
}

async function prove(channel: ReturnType<typeof channelOver>, proof: string, effort: Effort): Promise<string> {
  const isRetry = effort.hasSentProof;

  effort.hasSentProof = true;
  await channel.send(proof);
  const answer = await channel.receive();
  if (!isRetry || readAcknowledgement(answer, proof) || readRefusal(answer).code !== 'already-checked-in')
    return answer;

  await channel.send(AGAIN);

  return channel.receive();
}

function exchange(
  { radio, clock, signer, verify }: Attendee,
  { of, deviceId, token }: Heard,
  rssi: number,
  effort: Effort,
  outer: AbortSignal,
): Promise<Answer> {
  return lasting(outer, async (signal) => {
    const pipe = await Promise.race([radio.connect(deviceId, signal), clock.sleep(CONNECT_MS, signal)]);
    if (!pipe) throw nearbyProblem('radio-lost');

    const channel = channelOver(pipe, clock);
    await channel.send(HELLO);
    const { sessionId, nonce, round, nextSeconds } = readChallenge(await channel.receive());
    const about = {
      classId: of.id,
      sessionId,
      round,
      nextAt: nextSeconds === null ? null : clock.now() + 1000 * nextSeconds,
    };

    const proof = await writeRadioProof({ keyId: signer.keyId, sessionId, nonce, token, rssi }, signer.sign);
    const text = await prove(channel, proof, effort);
    const acknowledgement = readAcknowledgement(text, proof);
    if (!acknowledgement) return { ...about, refusal: readRefusal(text) };

    const key = of.teacherKeys.find(({ id, revokedAt }) => id === acknowledgement.keyId && !revokedAt);
    if (key && !(await verify(key.publicKey, acknowledgement.signed))) throw nearbyProblem('radio-lost');

    return { ...about, acknowledged: { proof, text, at: acknowledgement.at, isVerified: key !== undefined } };
  });
}

/** It goes on for as long as a teacher's phone is in reach and busy. */
async function burst(attendee: Attendee, effort: Effort, signal: AbortSignal): Promise<Answer | undefined> {
  const { radio, clock, classes, onSetback } = attendee;
  const { heard, passedOver } = effort;

  await radio.scan(
    { kind: 'desks' },
    ({ deviceId, rssi, bytes }) => {
      for (const token of tokensIn(bytes)) {
        const of = classes.find(({ id }) => isTokenOf(id, token));
        if (of && rssi < 0 && !passedOver.has(deviceId))
          heard.set(deviceId, {
            of,
            deviceId,
            token,
            at: clock.now(),
            readings: [...(heard.get(deviceId)?.readings ?? []), rssi].slice(-LATEST_READINGS),
          });
      }
    },
    signal,
  );

  for (let [until, failures] = [clock.now() + BURST_MS, 0]; clock.now() < until && !signal.aborted; ) {
    await clock.sleep(POLL_MS, signal);
    const [desk] = [...heard.values()]
      .filter(({ readings, at }) => readings.length >= FEWEST_READINGS && clock.now() - at < BURST_MS)
      .sort((a, b) => (medianRssi(b.readings) ?? 0) - (medianRssi(a.readings) ?? 0));
    const rssi = desk && medianRssi(desk.readings);
    if (!desk || !rssi) continue;

    if (rssi < desk.of.minimumRssi) {
      onSetback(nearbyProblem('radio-weak'));
      continue;
    }

    const answer = await exchange(attendee, desk, rssi, effort, signal).catch(() => undefined);
    const { refusal = nearbyProblem('radio-lost') } = answer ?? {};
    if (
      answer &&
      (answer.acknowledged || !['radio-lost', 'radio-stale', 'radio-weak', 'radio-other-group'].includes(refusal.code))
    )
      return answer;

    onSetback(refusal);
    if (refusal.code === 'radio-other-group') passedOver.add(desk.deviceId);
    if (refusal.code === 'radio-weak' || passedOver.has(desk.deviceId)) return undefined;
    await clock.sleep(attendee.random() * Math.min(CROWD_MS, 500 * 2 ** failures++), signal);
    until = clock.now() + BURST_MS;
  }

  return undefined;
}

/** Looks for the teacher of one of these classes and answers their challenge. Nothing if none is found in time. */
export async function attendRound(attendee: Attendee, until: number, signal: AbortSignal): Promise<Answer | undefined> {
  const effort: Effort = { heard: new Map(), passedOver: new Set(), hasSentProof: false };
  let doubts = 0;

  while (!signal.aborted && attendee.clock.now() < until) {
    const answer = await lasting(signal, (signal) => burst(attendee, effort, signal));
    const isNew = answer?.refusal?.code === 'radio-unknown' && doubts++ < TRIES_AS_A_STRANGER;
    if (answer && !isNew) return answer;

    await attendee.clock.sleep(PAUSE_MS, signal);
  }

  return undefined;
}
