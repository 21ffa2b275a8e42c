import type { CardReading } from '#core/card-reading';
import type { CardReader } from './card-reader';

// The part of https://w3c.github.io/web-nfc/ that is used here. TypeScript has no types for it.

interface NdefRecord {
  recordType: string;
  encoding: string | null;
  data: DataView | null;
}

interface ReadingEvent extends Event {
  serialNumber: string;
  message: { records: readonly NdefRecord[] };
}

interface NdefReader extends EventTarget {
  scan(options: { signal: AbortSignal }): Promise<void>;
  write(message: { records: { recordType: 'text'; data: string }[] }, options: { signal: AbortSignal }): Promise<void>;
}

function textOf({ data, encoding }: NdefRecord): string | undefined {
  if (!data) return undefined;

  // NDEF has one name for both orders of UTF-16, and a byte-order mark tells them apart.
  const isLittleEndian = data.byteLength > 1 && data.getUint16(0) === 0xfffe;
  const wide = isLittleEndian || encoding === 'utf-16le' ? 'utf-16le' : 'utf-16be';

  return new TextDecoder(encoding?.startsWith('utf-16') ? wide : 'utf-8').decode(data);
}

function readingOf({ serialNumber, message }: ReadingEvent): CardReading {
  const record = message.records.find(({ recordType }) => recordType === 'text');

  return { chipId: serialNumber || undefined, text: record && textOf(record) };
}

export function webNfcReader(): CardReader | undefined {
  const { NDEFReader } = globalThis as { NDEFReader?: new () => NdefReader };
  if (!NDEFReader) return undefined;

  return {
    listen(onRead, signal) {
      const reader = new NDEFReader();
      reader.addEventListener('reading', (event) => onRead(readingOf(event as ReadingEvent)), { signal });
      reader.addEventListener('readingerror', () => onRead({}), { signal });

      return reader.scan({ signal });
    },
    write: (data, signal) => new NDEFReader().write({ records: [{ recordType: 'text', data }] }, { signal }),
  };
}
