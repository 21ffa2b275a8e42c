import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { startPublisher } from '#test/campus';
import { download } from './download';

afterEach(() => vi.unstubAllEnvs());

/** Every name leads to the publisher on loopback, so nothing else is ever called. */
async function startOutside({ isAllowed = true, timeoutMs = 10_000 } = {}) {
  const publisher = await startPublisher('news');
  const origin = publisher.origin.replace('127.0.0.1', 'feeds.example');
  const surroundings = { timeoutMs, resolve: async () => [{ address: '127.0.0.1', family: 4 }] };

  onTestFinished(publisher.stop);
  vi.stubEnv('ADSUM_PRIVATE_ORIGINS', isAllowed ? origin : '');

  return {
    publisher,
    get: () =>
      download(origin, 2 ** 20, undefined, surroundings).then(String, ({ reason }) => [
        reason.code,
        reason.values.cause,
      ]),
  };
}

it('refuses a public name that leads to a private address, without connecting', async () => {
  const { get, publisher } = await startOutside({ isAllowed: false });

  expect([await get(), publisher.requests]).toEqual([['address-private', undefined], 0]);
});

it('reads an origin that the operator allows, and checks where it redirects to', async () => {
  const { get, publisher } = await startOutside();
  expect(await get()).toBe('news');

  publisher.answer = (_request, response) => response.writeHead(302, { location: publisher.origin }).end();
  expect([await get(), publisher.requests]).toEqual([['address-private', undefined], 2]);
});

it('stops at its limit of size', async () => {
  const { get, publisher } = await startOutside();
  publisher.body = Buffer.alloc(2 ** 20 + 1);

  expect(await get()).toEqual(['address-too-large', undefined]);
});

it('stops waiting for a server that never answers, even if garbage is collected meanwhile', async () => {
  const { get, publisher } = await startOutside({ timeoutMs: 300 });
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  publisher.answer = () => void collect();

  expect(await get()).toEqual(['address-failed', 'timeout']);
});
