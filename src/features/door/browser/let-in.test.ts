import { expect, it } from 'vitest';
import { createClient } from '#platform/browser/api';
import { startDevice } from '#test/device';
import { dni, startEvents, visitorOf } from '#test/events';
import { refusal, startSchool } from '#test/server';
import { addAdmission } from '../../sync/browser/outbox';
import { letIn } from './let-in';

async function startDesk(details) {
  const world = await startEvents(await startSchool(), details);
  const { operator, clock } = world;
  const device = startDevice(world, operator);
  const doors = await operator.call('GET /doors');
  const network = { fault: 'none' };

  async function fetch(url, request) {
    if (network.fault === 'down') throw new TypeError('no network');

    const response = await operator.fetch(url, request);

    return network.fault === 'answer never comes' ? new Promise(() => {}) : response;
  }

  const desk = {
    ...{ doors, sitting: doors.sittings[0], zone: 'Europe/Madrid', now: () => clock.now },
    own: () => device.store.entries.toArray(),
    keep: (admission, state) => addAdmission(device.store, { ...admission, state, actorName: '' }),
    ask: (body) => createClient({ fetch }).call('POST /admissions', { body }),
  };

  return { ...world, device, network, letIn: (text, overrides = []) => letIn(desk, visitorOf(text), overrides) };
}

it('decides by the same rules with no network, and sends what it decided later', async () => {
  const { letIn, network, device, attendees } = await startDesk({ capacity: 2 });
  network.fault = 'down';

  expect(await letIn(dni(1))).toMatchObject({ isOffline: true, isRepeat: false });
  expect(await letIn(dni(1))).toMatchObject({ isRepeat: true });
  expect(await refusal(letIn('12345678A'))).toBe('door-invalid');
  expect(await letIn('00113918204')).toMatchObject({ remarks: ['check-digit'] });
  expect(await refusal(letIn(dni(2)))).toBe('door-full');
  await letIn(dni(2), ['full']);

  network.fault = 'none';
  expect(await letIn(dni(1)), 'the server has yet to hear of them').toMatchObject({ isRepeat: true });

  await device.send();
  expect([(await attendees()).length, await device.count('confirmed')]).toEqual([3, 3]);
});

it('goes on when the answer never comes, and the person counts once', async () => {
  const { letIn, network, device, attendees, stored } = await startDesk({ capacity: 1 });
  network.fault = 'answer never comes';

  expect(await letIn(dni(1))).toMatchObject({ isOffline: true });
  await device.send();

  expect(await attendees()).toMatchObject([{ remarks: [] }]);
  expect(await stored('admissions')).toHaveLength(2);
});

it("takes the server's word over its own count, and keeps what was confirmed", async () => {
  const { letIn, scan, device } = await startDesk({ capacity: 2 });
  await scan(dni(1));

  expect([(await letIn(dni(1))).isRepeat, (await letIn(dni(2))).isOffline, await refusal(letIn(dni(3)))]).toEqual([
    true,
    false,
    'door-full',
  ]);
  expect([await device.count('confirmed'), await device.count('queued')]).toEqual([1, 0]);
});
