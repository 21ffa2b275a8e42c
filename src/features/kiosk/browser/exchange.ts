import { countUnsent, receive, requeueRefused, retryResent, sendQueued } from '#features/sync/browser';
import type { Connection } from './connection';
import { rotateIfDue, rotationsAfter } from './keys';
import { changeState, currentState } from './state';

async function report({ api, device }: Connection, version: string): Promise<void> {
  const { store } = device;
  const { events, lastEvent, status: before } = currentState();
  const settled = await store.entries
    .where({ state: 'refused' })
    .filter(({ seen }) => seen === true)
    .count();
  const backlog = (await countUnsent(store)) - settled;

  const { blockList: _blockList, ...status } = await receive(device, (blockListVersion) =>
    api.call('POST /kiosk/status', { body: { version, backlog, events, blockListVersion, clock: device.clock() } }),
  );

  if (status.revision !== before.revision) await retryResent(store, status.now);
  await changeState({ status, events: currentState().events.filter(({ serial }) => serial > lastEvent) });
}

async function agreeOnKey({ api }: Connection): Promise<void> {
  const { now, keyId } = currentState().status;
  await rotateIfDue(now);

  const rotations = await rotationsAfter(keyId);
  if (rotations.length > 0) await api.call('POST /kiosk/keys', { body: { rotations } });
}

/** The report comes first, since its answer tells of a restore and of the key that the server expects. */
export async function exchange(connection: Connection, version: string, maySend: boolean): Promise<void> {
  const { device } = connection;
  // It has just been enrolled, perhaps again.
  if (!currentState().fetched) await requeueRefused(device.store);

  await report(connection, version);
  await agreeOnKey(connection);
  if (!maySend) return;

  const backlog = await countUnsent(device.store);
  await sendQueued(device);
  if ((await countUnsent(device.store)) !== backlog) await report(connection, version);
}
