import 'fake-indexeddb/auto';
import { v7 as newId } from 'uuid';
import { onTestFinished } from 'vitest';
import { decideRoll } from '#features/marks/domain';
import { DEFAULT_POLICY } from '#features/methods/domain';
import { beginTaps, tapCard } from '#features/taps/domain';
import { connect, storeNameFor } from '../../src/features/kiosk/browser/connection';
import { enrol } from '../../src/features/kiosk/browser/enrol';
import { exchange } from '../../src/features/kiosk/browser/exchange';
import { fetchData } from '../../src/features/kiosk/browser/site-data';
import { kioskState } from '../../src/features/kiosk/browser/state';
import { correctedNow, openDevice } from '../../src/features/sync/browser/device';
import { enqueue } from '../../src/features/sync/browser/outbox';
import { salt } from './check-in';
import { EXIT_PIN, KIOSK_SETTINGS } from './kiosk-client';
import { PASSWORD } from './server';

/** The app's own kiosk without its screens: its store, keys and exchanges, against a real server. One at a time. */
export async function startKiosk(school, { skewMs = 0, ...details } = {}) {
  const state = await enrol(school.admin, { ...KIOSK_SETTINGS, exitPin: EXIT_PIN, password: PASSWORD, ...details });
  const network = { server: school, loses: undefined };

  async function send(url, request) {
    const response = await fetch(network.server.origin + url, request);
    if (!network.loses?.test(url)) return response;

    await response.arrayBuffer();
    throw new TypeError('connection reset');
  }

  const device = openDevice(storeNameFor(state.status.site.id), {
    clock: () => Date.parse(network.server.clock.now) + skewMs,
  });
  const connection = connect(device, state.secret, send);
  const act = (staff, session, action) =>
    enqueue(
      device.store,
      session,
      staff.name,
      (entries) => action({ session, roll: decideRoll(entries), at: correctedNow(device), newId, staffId: staff.id }),
      action.personId,
    );

  onTestFinished(() => device.store.delete());
  kioskState.set(state);

  const kiosk = {
    ...{ id: state.id, network, device, connection, act },
    sync: () => exchange(connection, '1.2.3', true),
    fetchData: () => fetchData(connection),
    count: (wanted) => device.store.entries.where({ state: wanted }).count(),
    open: (staff, session, people) =>
      act(
        staff,
        session,
        beginTaps(
          people.map(({ id }) => id),
          DEFAULT_POLICY,
          { offersLate: true },
        ),
      ),
    tap: (staff, session, { id }, card = 'chip:0A0B0C0D') =>
      act(staff, session, tapCard({ personId: id, card, salt: salt(), recordsExits: false })),
  };

  await kiosk.sync();
  await kiosk.fetchData();

  return kiosk;
}
