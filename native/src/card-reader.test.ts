import { afterEach, expect, test, vi } from 'vitest';
import { fakeNfc, refusal, settled } from '../test/fakes';
import { createCardReader } from './card-reader';
import { readingOf } from './ndef';

async function setUp(platform = 'android') {
  const nfc = fakeNfc();
  const reader = createCardReader(nfc, platform);
  const control = new AbortController();
  const readings = [];
  await reader.listen((reading) => readings.push(reading), control.signal);

  return { nfc, reader, control, readings };
}

afterEach(() => vi.useRealTimers());

test('a written text reads back beside the chip’s id, past records of other types', async () => {
  const { nfc, reader, control, readings } = await setUp();
  const link = { tnf: 1, type: [0x55], id: [], payload: [0] };

  await reader.write('00123,Muñoz', control.signal);
  nfc.emit('nfcEvent', { tag: { id: [4, 162, 0, 255], ndefMessage: [link, ...nfc.records] } });

  expect(readings).toEqual([{ chipId: '04:a2:00:ff', text: '00123,Muñoz' }]);
});

test.each([[[0xff, 0xfe, 0xf1, 0]], [[0xfe, 0xff, 0, 0xf1]], [[0, 0xf1]]])('UTF-16 is read from %j', (bytes) => {
  const record = { tnf: 1, type: [0x54], id: [], payload: [0x82, 0x65, 0x73, ...bytes] };

  expect(readingOf({ ndefMessage: [record] }).text).toBe('ñ');
});

test('reader mode lasts exactly as long as someone listens', async () => {
  const { nfc, reader, control } = await setUp();
  const next = new AbortController();

  control.abort();
  await reader.listen(() => {}, next.signal);
  expect(nfc.isReading).toBe(true);

  await settled(next.abort());
  expect(nfc.isReading).toBe(false);

  await reader.listen(() => {}, next.signal);
  expect(nfc.isReading).toBe(false);
});

test.each([
  ['NO_NFC', 'NotSupportedError'],
  ['NFC_DISABLED', 'NotReadableError'],
])('%s is named %s', async (code, name) => {
  const nfc = Object.assign(fakeNfc(), { startScanning: () => Promise.reject(refusal('No.', code)) });
  const listening = createCardReader(nfc, 'android').listen(() => {}, new AbortController().signal);

  await expect(listening).rejects.toMatchObject({ name, message: 'No.' });
});

test('iOS gets a new session after a card or a timeout, but not after the person closed the sheet', async () => {
  vi.useFakeTimers();
  const { nfc } = await setUp('ios');

  async function sessionsAfter(name, event) {
    nfc.emit(name, event);
    await vi.runAllTimersAsync();

    return nfc.sessions;
  }

  expect(await sessionsAfter('nfcEvent', { tag: {} })).toBe(2);
  expect(await sessionsAfter('nfcSessionEnd', { reason: 'sessionTimeout' })).toBe(3);
  expect(await sessionsAfter('nfcSessionEnd', { reason: 'userCancelled' })).toBe(3);
});
