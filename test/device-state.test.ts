import { expect, it } from 'vitest';
import { OLDEST_PROTOCOL, PROTOCOL_HEADER } from '#core/contract';
import { startDevice } from '#test/device';
import { startSchool } from '#test/server';

it('refuses an app that names an older protocol, and no program that names none', async () => {
  const { admin, visitor } = await startSchool();

  async function answer(client, path, protocol) {
    const response = await client.fetch(`/api/v1${path}`, {
      headers: protocol === undefined ? {} : { [PROTOCOL_HEADER]: protocol },
    });

    return [response.status, (await response.json()).code];
  }

  for (const path of ['/me', '/sites']) {
    expect(await answer(admin, path, OLDEST_PROTOCOL - 1)).toEqual([426, 'app-outdated']);
    expect(await answer(admin, path, 'new')).toEqual([426, 'app-outdated']);
    for (const protocol of [undefined, OLDEST_PROTOCOL, OLDEST_PROTOCOL + 1])
      expect(await answer(admin, path, protocol)).toEqual([200, undefined]);
  }
  expect(await answer(visitor(), '/me', OLDEST_PROTOCOL - 1)).toEqual([401, 'not-signed-in']);
});

it('corrects a wrong date even over a slow network', async () => {
  const school = await startSchool();
  const { teacher } = await school.addClass('BIO');
  const device = startDevice(school, teacher);
  const readings = [-86_410_000, -86_390_000];
  device.clock = () => Date.parse(school.clock.now) + readings.shift();

  await device.receive();

  expect(device.clockOffsetMs).toBe(86_400_000);
});
