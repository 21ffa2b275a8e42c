import { currentViewer } from '#platform/browser/state';
import { type Device, openDevice } from './device';
import { holderIds } from './last-viewer';

/** Each of an account's sites has a store and an outbox of its own, which go out as that site's person. */
export function atOtherSites<Result>(work: (device: Device) => Promise<Result>): Promise<Result[]> {
  const viewer = currentViewer.get();
  const others = (viewer?.sites ?? []).filter(
    ({ personId }) => personId !== viewer?.id && holderIds().includes(personId),
  );

  return Promise.all(
    others.map(({ personId }) => {
      const device = openDevice(personId);

      return work(device).finally(() => device.store.close());
    }),
  );
}
