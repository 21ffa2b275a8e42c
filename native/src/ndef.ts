import type { NdefRecord, NfcTag } from '@capgo/capacitor-nfc';
import type { CardReading } from '../../src/core/card-reading';

const WELL_KNOWN = 1;
const TEXT = 0x54;
const IS_UTF16 = 0x80;
const LANGUAGE_LENGTH = 0x3f;

function textOf({ payload: [status = 0, ...rest] }: NdefRecord): string {
  const bytes = Uint8Array.from(rest.slice(status & LANGUAGE_LENGTH));
  const wide = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-16be';

  return new TextDecoder(status & IS_UTF16 ? wide : 'utf-8').decode(bytes);
}

export function readingOf({ id, ndefMessage }: NfcTag): CardReading {
  const record = ndefMessage?.find(({ tnf, type }) => tnf === WELL_KNOWN && type.length === 1 && type[0] === TEXT);
  const chipId = id?.map((byte) => byte.toString(16).padStart(2, '0')).join(':');

  return { chipId: chipId || undefined, text: record && textOf(record) };
}

export function textRecord(text: string): NdefRecord {
  const language = 'en';
  const payload = [language.length, ...new TextEncoder().encode(language + text)];

  return { tnf: WELL_KNOWN, type: [TEXT], id: [], payload };
}
