import type { CardReading } from '#core/card-reading';
import { unique } from '#core/collections';
import { bareNumber } from '#core/text';

// A key names a card in one way, whatever read it: `chip:04A224B2C35E80`, `code:K7QF3M9XW2TB` or `document:12345678Z`.

/** How a reader or a file writes a chip's id. */
export const SPELLINGS = ['hex', 'hex-reversed', 'decimal', 'decimal-reversed'] as const;
export type Spelling = (typeof SPELLINGS)[number];

/** A `printed` one reads barcodes, and no chips. */
export const READER_KINDS = [...SPELLINGS, 'printed'] as const;
export type ReaderKind = (typeof READER_KINDS)[number];

export const KEY_PATTERN = /^(chip:([\dA-F]{2}){4,10}|(code|document):[!-~]{1,64})$/;

/** MIFARE Classic, EM4100, NTAG and DESFire, ISO 15693 and FeliCa, and the longest of ISO 14443. */
const CHIP_BYTES = [4, 5, 7, 8, 10];

function hexIn(written: string, spelling: Spelling): string | undefined {
  const text = written.trim();
  if (spelling.startsWith('decimal')) return /^\d{1,25}$/.test(text) ? BigInt(text).toString(16) : undefined;

  const parts = text.replace(/^0x/i, '').split(/[\s:.-]+/);
  const isByByte = parts.length > 1 && parts.every(({ length }) => length <= 2);
  const hex = parts.map((part) => part.padStart(isByByte ? 2 : 0, '0')).join('');

  return /^[\da-f]{1,32}$/i.test(hex) ? hex : undefined;
}

/** At each length that a chip's id can have. A number doesn't say how many zeros it began with. */
function paddings(hex: string): string[] {
  const bare = hex.toUpperCase().replace(/^0+/, '');

  return CHIP_BYTES.filter((bytes) => bare && 2 * bytes >= bare.length).map((bytes) => bare.padStart(2 * bytes, '0'));
}

function reversed(hex: string): string {
  return (hex.match(/../g) ?? []).reverse().join('');
}

/** The chips that may be written so, the likeliest first. Only a reversed spelling leaves more than one. */
export function chipKeys(written: string, spelling: Spelling): string[] {
  const hex = hexIn(written, spelling) ?? '';
  const lengths = paddings(hex).sort((a, b) => Number(b.length === hex.length) - Number(a.length === hex.length));
  const ids = spelling.endsWith('reversed') ? lengths.map(reversed) : lengths;

  return unique(ids.map((id) => `chip:${paddings(id)[0]}`));
}

function textKey(kind: 'code' | 'document', text: string): string[] {
  const key = `${kind}:${text.replace(/\s/g, '').toUpperCase()}`;

  return KEY_PATTERN.test(key) ? [key] : [];
}

export function codeKeys(text: string): string[] {
  return textKey('code', text);
}

export function documentKeys(number: string): string[] {
  return textKey('document', bareNumber(number));
}

function keysInText(text = ''): string[] {
  return [...codeKeys(text), ...documentKeys(text.split(',')[0] ?? '')];
}

/** All that a card may be known by. The first that is known decides, so a chip outweighs what is written on it. */
export function keysOf({ chipId, text, typed }: CardReading, reader?: ReaderKind): string[] {
  if (typed === undefined) return [...chipKeys(chipId ?? '', 'hex'), ...keysInText(text)];
  if (reader === 'printed') return keysInText(typed);
  if (reader) return [...chipKeys(typed, reader), ...keysInText(typed)];

  return unique([...keysInText(typed), ...SPELLINGS.flatMap((spelling) => chipKeys(typed, spelling))]);
}

/** The ways of spelling by which a reader would have typed this of one of these cards. */
export function kindsThatMatch(typed: string, knownKeys: readonly string[]): ReaderKind[] {
  const keysBy = (kind: ReaderKind): string[] => (kind === 'printed' ? keysInText(typed) : chipKeys(typed, kind));

  return READER_KINDS.filter((kind) => keysBy(kind).some((key) => knownKeys.includes(key)));
}

export function partsOf(key: string): { kind: 'chip' | 'code' | 'document'; value: string } {
  const [kind, ...rest] = key.split(':') as ['chip' | 'code' | 'document', ...string[]];
  const value = rest.join(':');

  return { kind, value: kind === 'chip' ? (value.match(/../g) ?? []).join(':') : value };
}
