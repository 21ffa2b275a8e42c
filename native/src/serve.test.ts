import { expect, test } from 'vitest';
import { fakeBluetooth, fakeOwnPlugin, settled } from '../test/fakes';
import { createServe } from './serve';

const TOKEN = Uint8Array.of(0xfb, 0xff, 0xfe, 1, 2, 3);

async function setUp() {
  const own = fakeOwnPlugin();
  const { ble, bluetooth } = fakeBluetooth();
  const serve = createServe(bluetooth, own);
  const control = new AbortController();
  const students = [];

  const desk = await serve((pipe) => {
    const heard = [];
    pipe.listen((chunk) => heard.push(chunk && [...chunk]));
    students.push({ pipe, heard });
  }, control.signal);
  for (const peer of ['a', 'b']) own.emit('peerOpened', { peer, chunkBytes: 20 });

  return { own, ble, serve, desk, control, students };
}

test('each student has a pipe of their own', async () => {
  const { own, students } = await setUp();

  own.emit('peerWrote', { peer: 'b', bytes: '+/8=' });
  await students[0].pipe.send(Uint8Array.of(0xff));
  await settled(students[0].pipe.close());

  expect(students.map(({ heard }) => heard)).toEqual([[null], [[0xfb, 0xff]]]);
  expect(own.sent).toEqual([{ peer: 'a', bytes: '/w==' }]);
  expect(own.dropped).toEqual(['a']);
});

test('closing an old pipe spares the same phone’s new one', async () => {
  const { own, students } = await setUp();

  students[0].pipe.close();
  own.emit('peerOpened', { peer: 'a', chunkBytes: 20 });
  await settled();

  expect(own.dropped).toEqual([]);
});

test('the signal ends every pipe and the advertising', async () => {
  const { own, desk, control, students } = await setUp();

  control.abort();
  await desk.advertise(TOKEN);

  expect(students.map(({ heard }) => heard)).toEqual([[null], [null]]);
  expect(own).toMatchObject({ isOpen: false, advertised: undefined });
});

test('the end of a replaced desk spares the new one', async () => {
  const { own, serve, control } = await setUp();

  await serve(() => {}, new AbortController().signal);
  await settled(control.abort());

  expect(own.isOpen).toBe(true);
});

test('the desk and its token return with Bluetooth', async () => {
  const { own, ble, desk } = await setUp();
  await desk.advertise(TOKEN);

  await settled(ble.switch(false));
  expect(own.isOpen).toBe(false);

  await settled(ble.switch(true));
  expect(own).toMatchObject({ isOpen: true, advertised: { company: 0xffff, bytes: '+//+AQID', name: '-__-AQID' } });
});
