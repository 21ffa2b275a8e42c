import { type Clock, lasting } from '#core/clock';
import type { Radio } from '#core/radio';
import { type Beacon, BURST_MS, CYCLE_MS, recogniser, smoother, wantedFor } from '#features/beacons/domain';
import { type Span, tracker } from './tracker';

export interface Watch {
  radio: Radio;
  clock: Clock;
  beacons: readonly Beacon[];
  startsAt: number;
  endsAt: number;
  save(spans: Span[]): Promise<void>;
  /** After each burst: where the phone is, or why it could not listen. */
  report(state: { isIn: boolean; error?: unknown }): void;
}

function listen({ radio, clock, beacons, endsAt }: Watch, outer: AbortSignal): Promise<Map<Beacon, number[]>> {
  const readings = new Map(beacons.map((beacon) => [beacon, [] as number[]]));
  const recognise = recogniser(beacons, clock.now());

  return lasting(outer, async (signal) => {
    await radio.scan(wantedFor(beacons), (heard) => readings.get(recognise(heard) as Beacon)?.push(heard.rssi), signal);
    await clock.sleep(Math.min(BURST_MS, endsAt - clock.now()), signal);

    return readings;
  });
}

/** Listens in short bursts from now to the session's end, or the signal, and at no other time. */
export async function watchRoom(watch: Watch, signal: AbortSignal): Promise<void> {
  const { clock, startsAt, endsAt, save, report } = watch;
  const smoothers = new Map(watch.beacons.map((beacon) => [beacon, smoother()]));
  const trace = tracker(startsAt);
  const keep = (spans: Span[]): Promise<void> | undefined => (spans.length > 0 ? save(spans) : undefined);

  for (let from = clock.now(); from + BURST_MS <= endsAt && !signal.aborted; from = clock.now()) {
    try {
      const readings = await listen(watch, signal);
      const near = [...readings].filter(
        ([beacon, heard]) => (smoothers.get(beacon)?.(heard) ?? -Infinity) >= beacon.minimumRssi,
      );

      // A phone that froze in mid-burst did not listen for all that time.
      if (!signal.aborted)
        await keep(trace.note({ from, until: Math.min(clock.now(), from + CYCLE_MS, endsAt), isIn: near.length > 0 }));
      report({ isIn: trace.isIn() });
    } catch (error) {
      report({ isIn: false, error });
    }

    await clock.sleep(Math.min(from + CYCLE_MS, endsAt) - clock.now(), signal);
  }

  await clock.sleep(endsAt - clock.now(), signal);
  await keep(trace.finish(Math.min(clock.now(), endsAt)));
}
