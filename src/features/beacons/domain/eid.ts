import { ecb } from '@noble/ciphers/aes.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import type { Ephemeral } from './contracts';

/** With the usual 17 minutes for each, over four years. */
const PERIODS_SEARCHED = 2 ** 17;

/** A cheap crystal gains or loses about half an hour in a year. */
const DRIFT = 1e-4;
const SLACK_SECONDS = 300;

function encrypt(key: Uint8Array, tail: readonly number[]): Uint8Array {
  return ecb(key, { disablePadding: true }).encrypt(Uint8Array.from([...Array(11).fill(0), ...tail]));
}

/** What an Eddystone-EID beacon sends when its counter shows this many seconds. */
export function eidAt({ key, exponent }: Omit<Ephemeral, 'startedAt' | 'pairedAt'>, seconds: number): string {
  const counter = seconds - (seconds % 2 ** exponent);
  const time = [24, 16, 8, 0].map((shift) => (counter >>> shift) & 0xff);
  const temporaryKey = encrypt(hexToBytes(key), [0xff, 0, 0, ...time.slice(0, 2)]);

  return bytesToHex(encrypt(temporaryKey, [exponent, ...time]).subarray(0, 8));
}

/** The counter of a beacon that sends this id, to within half a period. Nothing if the key is not that beacon's. */
export function findCounter(secret: Parameters<typeof eidAt>[0], eid: string): number | undefined {
  const period = 2 ** secret.exponent;

  for (let count = 0; count < PERIODS_SEARCHED; count++)
    if (eidAt(secret, count * period) === eid) return (count + 0.5) * period;

  return undefined;
}

/** All that it may be sending at about this time. */
export function eidsAround(ephemeral: Ephemeral, now: number): Set<string> {
  const period = 2 ** ephemeral.exponent;
  const counter = Math.floor((now - Date.parse(ephemeral.startedAt)) / 1000);
  const slack = Math.ceil(period + SLACK_SECONDS + (DRIFT * Math.abs(now - Date.parse(ephemeral.pairedAt))) / 1000);
  const eids = new Set<string>();

  for (let seconds = Math.max(0, counter - slack); seconds < counter + slack + period; seconds += period)
    eids.add(eidAt(ephemeral, seconds));

  return eids;
}
