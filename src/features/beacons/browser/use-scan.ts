import { useEffect, useEffectEvent, useState } from 'react';
import type { Advertisement } from '#core/radio';
import { currentShell } from '#core/shell';
import { radioFailure } from '#platform/browser/shell';
import { type Beacon, wantedFor } from '../domain';

/** Listens for beacons while it is shown and on. Returns why it can't. */
export function useScan(
  isOn: boolean,
  identity: Beacon['identity'],
  onHeard: (advertisement: Advertisement) => void,
): unknown {
  const [error, setError] = useState<unknown>();
  const hear = useEffectEvent(onHeard);

  useEffect(() => {
    if (!isOn) return;

    const scanning = new AbortController();
    setError(undefined);
    currentShell()
      ?.radio.scan(wantedFor([{ identity }]), (heard) => hear(heard), scanning.signal)
      .catch((failure) => scanning.signal.aborted || setError(radioFailure(failure)));

    return () => scanning.abort();
  }, [isOn, identity]);

  return error;
}
