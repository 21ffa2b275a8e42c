import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { startCommunity, upload } from '#test/community';
import { startDevice } from '#test/device';
import { exchangeItems } from '../src/features/planner/browser/exchange';
import { changed, newItem, readItems } from '../src/features/planner/browser/store';
import { openLocalStore } from '../src/features/sync/browser/local-store';

async function startPlanners() {
  const school = await startCommunity();
  const { ana } = school;

  function device(store) {
    const link = {
      store,
      post: (body) => ana.call('POST /me/planner', { body }),
      upload: (_item, bytes) => upload(ana, bytes),
      download: async (id) => (await ana.on('GET /files/:id', { id })).text(),
    };

    return {
      ...{ store, link, sync: (changes) => exchangeItems({ ...link, ...changes }) },
      save: (shown, changes) => store.planner.put(changed(shown, changes)),
      first: async () => (await readItems(store))[0],
      texts: async () => (await readItems(store)).map(({ text }) => text).sort(),
    };
  }

  const [phone, laptop] = [device(startDevice(school, ana).store), device(openLocalStore(crypto.randomUUID()))];
  await phone.save(newItem('note'), { text: 'start' });
  await phone.sync();
  await laptop.sync();

  return { ...school, phone, laptop };
}

it('keeps both versions of a note that two devices edited', async () => {
  const { phone, laptop } = await startPlanners();
  await phone.save(await phone.first(), { text: 'phone' });
  await laptop.save(await laptop.first(), { text: 'laptop' });
  for (const device of [phone, laptop, phone]) await device.sync();

  expect([await phone.texts(), await laptop.texts()]).toEqual([
    ['laptop', 'phone'],
    ['laptop', 'phone'],
  ]);
});

it('keeps both when the other’s edit arrives while the editor is open', async () => {
  const { phone, laptop } = await startPlanners();
  const shown = await laptop.first();
  await phone.save(await phone.first(), { text: 'phone' });
  for (const device of [phone, laptop]) await device.sync();
  await laptop.save(shown, { text: 'laptop' });
  await laptop.sync();

  expect(await laptop.texts()).toEqual(['laptop', 'phone']);
});

it.each([0, 1])('lets an edit outlast a deletion that did not see it, whichever comes first (%i)', async (first) => {
  const { phone, laptop } = await startPlanners();
  await phone.save(await phone.first(), { isDeleted: true });
  await laptop.save(await laptop.first(), { text: 'edited' });
  for (const device of [[phone, laptop][first], phone, laptop, phone]) await device.sync();

  expect([await phone.texts(), await laptop.texts()]).toEqual([['edited'], ['edited']]);
});

it('makes no second version of its own edit after a lost answer, nor loses one made meanwhile', async () => {
  const { phone, laptop } = await startPlanners();
  await phone.save(await phone.first(), { text: 'one' });
  await expect(
    phone.sync({ post: (body) => phone.link.post(body).then(() => Promise.reject(new Error('lost'))) }),
  ).rejects.toThrow('lost');
  await phone.save(await phone.first(), { text: 'two' });
  await phone.sync({
    async post(body) {
      if ((await phone.first()).text === 'two') await phone.save(await phone.first(), { text: 'three' });

      return phone.link.post(body);
    },
  });
  for (const device of [phone, laptop]) await device.sync();

  expect(await laptop.texts()).toEqual(['three']);
});

it('carries a recording to the other device and to nobody else, and forgets it everywhere when deleted', async () => {
  const { admin, ana, phone, laptop, stored } = await startPlanners();
  const recording = newItem('recording');
  await phone.save(recording, {});
  await phone.store.plannerFiles.put({ id: recording.id, bytes: 'my voice' });
  for (const device of [phone, laptop]) await device.sync();
  expect(await laptop.store.plannerFiles.toArray()).toEqual([{ id: recording.id, bytes: 'my voice' }]);

  const exported = unzipSync(new Uint8Array(await (await admin.on('GET /people/:id/data', ana)).arrayBuffer()));
  expect(String(Object.values(exported).map((bytes) => strFromU8(bytes)))).not.toMatch(/my voice|"start"/);
  await expect(admin.on('GET /files/:id', (await stored('uploads'))[0])).rejects.toMatchObject({
    code: 'file-not-found',
  });

  await laptop.save(await laptop.store.planner.get(recording.id), { isDeleted: true });
  for (const device of [laptop, phone]) await device.sync();
  expect([await phone.store.plannerFiles.count(), await laptop.store.plannerFiles.count()]).toEqual([0, 0]);
});

it('sends everything again to a server that was restored', async () => {
  const { phone, context, stored } = await startPlanners();
  await phone.store.records.put({ key: 'sync', epoch: 'first' });
  await phone.sync();
  await context.db.deleteFrom('plannerItems').execute();
  await phone.store.records.put({ key: 'sync', epoch: 'second' });
  await phone.sync();

  expect(await stored('plannerItems')).toMatchObject([{ text: 'start' }]);
});
