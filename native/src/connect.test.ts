import { expect, test } from 'vitest';
import { fakeBluetooth, settled, view } from '../test/fakes';
import { createConnect } from './connect';

function setUp() {
  const { ble, bluetooth } = fakeBluetooth();

  return { ble, connect: createConnect(bluetooth), control: new AbortController() };
}

test('chunks that came before the listener are delivered first, and the end once', async () => {
  const { ble, connect, control } = setUp();
  const pipe = await connect('desk', control.signal);
  const heard = [];

  ble.link.notify(view('01'));
  pipe.listen((chunk) => heard.push(chunk && [...chunk]));
  ble.link.notify(view('02'));
  ble.link.lose();
  pipe.close();

  expect(heard).toEqual([[1], [2], null]);
  await expect(pipe.send(Uint8Array.of(1))).rejects.toMatchObject({ name: 'NetworkError' });
});

test.each([
  [-1, 20],
  [185, 182],
  [517, 512],
])('an MTU of %i carries %i bytes and no more', async (mtu, chunkBytes) => {
  const { ble, connect, control } = setUp();
  ble.mtu = mtu;
  const pipe = await connect('desk', control.signal);

  expect(pipe.chunkBytes).toBe(chunkBytes);
  await expect(pipe.send(new Uint8Array(chunkBytes + 1))).rejects.toThrow(RangeError);
});

test('what was sent before closing still leaves, in order', async () => {
  const { ble, connect, control } = setUp();
  const pipe = await connect('desk', control.signal);

  void pipe.send(Uint8Array.of(9, 1).subarray(1));
  void pipe.send(Uint8Array.of(2));
  await settled(control.abort());

  expect(ble.written).toEqual([[1], [2]]);
  expect(ble.link).toBeUndefined();
});

test('an abandoned attempt ends at once, and gives back a connection that comes late', async () => {
  const { ble, connect, control } = setUp();
  const slow = Promise.withResolvers();
  ble.connecting = slow.promise;

  const attempt = connect('desk', control.signal);
  await settled();
  control.abort();
  await expect(attempt).rejects.toMatchObject({ name: 'AbortError' });

  await settled(slow.resolve());
  expect(ble.link).toBeUndefined();
});

test('the end of one connection spares the next to the same desk', async () => {
  const { ble, connect, control } = setUp();
  const first = await connect('desk', control.signal);
  const { write } = ble;
  ble.write = (...call) => settled().then(() => write(...call));

  void first.send(Uint8Array.of(1));
  first.close();
  const second = await connect('desk', control.signal);
  await settled();
  await second.send(Uint8Array.of(2));

  expect(ble.written).toEqual([[1], [2]]);
});
