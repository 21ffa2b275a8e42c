import 'fake-indexeddb/auto';
import { v7 as newId } from 'uuid';
import { onTestFinished } from 'vitest';
import { decideRoll } from '#features/marks/domain';
import { correctedNow, openDevice } from '../../src/features/sync/browser/device';
import { entriesOf, openLocalStore } from '../../src/features/sync/browser/local-store';
import { enqueue, sendQueued } from '../../src/features/sync/browser/outbox';
import { receiveUpdate } from '../../src/features/sync/browser/receive';

/** The app's own store, outbox and sync, talking to a real server over a network that fails as `fault` says. */
export function startDevice(school, person, { skewMs = 0, signer, name = newId() } = {}) {
  const network = { fault: 'none' };

  async function fetch(url, request) {
    if (network.fault === 'request lost') throw new TypeError('no network');
    if (network.fault === 'sent twice') await (await person.fetch(url, request)).arrayBuffer();

    const response = await person.fetch(url, request);
    if (network.fault !== 'answer lost') return response;

    await response.arrayBuffer();
    throw new TypeError('connection reset');
  }

  const device = {
    ...openDevice(person.id, { fetch, clock: () => Date.parse(school.clock.now) + skewMs }),
    store: openLocalStore(name),
  };
  // The script that makes a release's snapshot uses devices too, outside any test.
  if (process.env.VITEST) onTestFinished(() => device.store.delete());

  return Object.assign(device, {
    network,
    signer: async () => signer,
    send: () => sendQueued(device),
    receive: () => receiveUpdate(device),
    sync: () => device.send().then(device.receive),
    act: (session, action) =>
      enqueue(
        device.store,
        session,
        person.name,
        (entries) => action({ session, roll: decideRoll(entries), at: correctedNow(device), newId }),
        action.personId,
      ),
    roll: async (session) => decideRoll(await entriesOf(device.store, session.id)),
    count: (state) => device.store.entries.where({ state }).count(),
    restart() {
      device.store.close();
      device.store = openLocalStore(name);
    },
  });
}
