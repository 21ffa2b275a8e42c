import type { Advertisement, Wanted } from '#core/radio';
import { fold } from '#core/text';
import type { Beacon } from './contracts';
import { eidsAround } from './eid';
import { decodeBeacon } from './frames';

export function wantedFor(beacons: readonly Pick<Beacon, 'identity'>[]): Wanted {
  return { kind: 'beacons', uuids: beacons.flatMap(({ identity }) => identity?.match(/^[\da-f-]{36}/) ?? []) };
}

/** Returns the function that says which of these beacons sent an advertisement, for the next minute or so. */
export function recogniser<Some extends Pick<Beacon, 'identity' | 'ephemeral'>>(
  beacons: readonly Some[],
  now: number,
): (advertisement: Advertisement) => Some | undefined {
  const byIdentity = new Map(
    beacons.flatMap((beacon) =>
      [...(beacon.ephemeral ? eidsAround(beacon.ephemeral, now) : [beacon.identity])].map(
        (identity) => [identity, beacon] as const,
      ),
    ),
  );

  return ({ bytes }) => byIdentity.get(decodeBeacon(bytes)?.identity ?? '');
}

export function beaconsAt(beacons: readonly Beacon[], { room }: { room: string }): Beacon[] {
  return beacons.filter((beacon) => beacon.room === null || fold(beacon.room) === fold(room));
}
