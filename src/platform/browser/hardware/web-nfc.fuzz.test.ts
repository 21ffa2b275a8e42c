import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { fuzz, mutatedBytes } from '#test/fuzz';
import { webNfcReader } from './web-nfc';

const TEXT = 'Ana · 0042';
const little = Buffer.from(`\ufeff${TEXT}`, 'utf16le');
const SPELLINGS = [
  ['utf-8', Buffer.from(TEXT)],
  ['utf-16', little],
  ['utf-16be', Buffer.from(little).swap16()],
  ['utf-16le', Buffer.from(TEXT, 'utf16le')],
];

afterEach(() => vi.unstubAllGlobals());

/** What the app hears when the browser reports a tag with this record. */
async function read({ recordType = 'text', encoding, bytes }) {
  const data = bytes && new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tag = { serialNumber: '04:a2', message: { records: [{ recordType, encoding, data }] } };
  let reading = null;

  vi.stubGlobal(
    'NDEFReader',
    class {
      listeners = {};
      addEventListener = (type, listener) => Object.assign(this.listeners, { [type]: listener });
      scan = async () => this.listeners.reading(tag);
    },
  );
  await webNfcReader().listen((heard) => {
    reading = heard;
  }, new AbortController().signal);

  return reading;
}

it.each(SPELLINGS)('reads a text in %s', async (encoding, bytes) => {
  expect(await read({ encoding, bytes })).toEqual({ chipId: '04:a2', text: TEXT });
});

it("keeps the chip's id whatever its record holds, and gives only well-formed text", () =>
  fuzz({
    inputs: fc.record({
      recordType: fc.constantFrom('text', 'text', 'url', 'empty'),
      encoding: fc.constantFrom(null, 'utf-7', ...SPELLINGS.map(([encoding]) => encoding)),
      bytes: fc.option(
        mutatedBytes(
          SPELLINGS.map(([, bytes]) => bytes),
          ['\xd8\0', '\xff\xfe'],
        ),
      ),
    }),
    async parse(record) {
      const { chipId, text } = await read(record);
      expect(chipId).toBe('04:a2');

      return text;
    },
    check: (text, { bytes }) => expect([text.isWellFormed(), text.length <= bytes.length]).toEqual([true, true]),
  }));
