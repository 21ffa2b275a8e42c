import { expect, it } from 'vitest';
import { direct, startCommunity } from '#test/community';
import { startDevice } from '#test/device';
import { clearStore } from '../src/features/sync/browser/clear-store';
import { enqueueRequest } from '../src/features/sync/browser/requests';

it('keeps messages through signing out, sends them in order, and lets no refused one hold up the rest', async () => {
  const school = await startCommunity();
  const { ana, bruno, stored } = school;
  const [phone, { id }] = [startDevice(school, ana), await direct(ana, bruno)];

  for (const text of ['One', '', 'Three']) {
    const body = { key: crypto.randomUUID(), text };
    await enqueueRequest(phone.store, {
      id: body.key,
      topic: id,
      route: 'POST /conversations/:id/messages',
      input: { params: { id }, body },
    });
  }
  await clearStore(phone.store, true);
  await phone.store.open();
  await phone.send();

  expect((await stored('messages')).map(({ number, text }) => `${number} ${text}`).sort()).toEqual([
    '1 One',
    '2 Three',
  ]);
  expect(await phone.store.requests.toArray()).toMatchObject([
    { state: 'refused', refusal: { code: 'message-empty' } },
  ]);
});
