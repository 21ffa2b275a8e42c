import { bareNumber } from '#core/text';
import type { Day } from '#core/time';
import { readCode } from '#core/typed-code';
import type { Details } from './details';
import { type IdDocument, MAX_NUMBER_LENGTH, nationalDocument } from './documents';
import { readMrz } from './mrz';

/** More than a QR code holds. */
const LONGEST_PAYLOAD = 8000;

/** A cédula, DNI or NIE that stands by itself. What a cédula's code holds isn't published, so this is a guess. */
export const DEFAULT_PATTERN = String.raw`(?<![A-Za-z\d])(\d{3}-?\d{7}-?\d|[XYZ\d]\d{7}[A-Z])(?![A-Za-z\d])`;

export interface Reading extends IdDocument {
  /** What the document itself says of its holder. */
  details?: Details;
}

const bare = (text: string): string => bareNumber(text.normalize('NFKC')).toUpperCase();

/** The pattern's first group, or all that it matches. */
function findIn(payload: string, pattern: string): string | undefined {
  const match = pattern ? new RegExp(pattern).exec(payload) : null;

  return match ? bare(match[1] ?? match[0]) : undefined;
}

/**
 * What someone typed, or a code held. It goes by shape, and leaves validity to `checkDocument`. Nothing comes of a
 * text in which there is not even a number for staff to let in.
 */
export function readDocument(text: string, pattern: string, today: Day): Reading | undefined {
  if (text.length > LONGEST_PAYLOAD) return undefined;

  const code = readCode(text);
  if (code) return { type: 'pass', number: code };

  const whole = readMrz(text, today) ?? nationalDocument(bare(text));
  if (whole) return whole;

  // As reports show it.
  const [, state, serial] =
    text
      .trim()
      .toUpperCase()
      .match(/^([A-Z]{3}|D)-([A-Z\d]{5,23})$/) ?? [];
  if (state) return { type: 'passport', number: `${state}-${serial}` };

  const number = findIn(text, pattern) ?? bare(text);
  const isNumber = /^[A-Z\d]{4,}$/.test(number) && number.length <= MAX_NUMBER_LENGTH;

  return nationalDocument(number) ?? (isNumber ? { type: 'other', number } : undefined);
}
